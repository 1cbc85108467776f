#include "cli/report.hpp"

#include "cli/arguments.hpp"

#include <boost/algorithm/string/replace.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <vector>

namespace boost_tww::cli {
namespace {

const char* name_of(status s) {
    switch (s) {
    case status::optimal: return "optimal";
    case status::decided: return "decided";
    case status::stopped: return "stopped";
    case status::infeasible: break;
    }
    return "infeasible";
}

facts name_of(proof p) {
    switch (p) {
    case proof::first_bounds: return "first-bounds";
    case proof::twin_width: return cli::name_of(method::twin_width);
    case proof::branch_and_bound: return cli::name_of(method::branch_and_bound);
    case proof::bag_tables: return cli::name_of(method::bag_tables);
    case proof::none: break;
    }
    return {};
}

template <class T>
facts or_null(bool present, const T& value) {
    return present ? facts(value) : facts();
}

facts named(const std::vector<std::size_t>& vertices, const vertex_names& names) {
    facts list = facts::array();
    for (const std::size_t v : vertices)
        list.push_back(names[v]);
    return list;
}

/// With all the digits that it takes to be the same number again, and none after a whole one.
facts distance(double length) {
    std::string text = facts(length).dump();
    if (text.size() > 2 && text.compare(text.size() - 2, 2, ".0") == 0)
        text.resize(text.size() - 2);
    return facts::binary(std::vector<std::uint8_t>(text.begin(), text.end()));
}

/// How far apart a solution and a bound are, as a part of the larger.
std::string gap(std::int64_t low, std::int64_t high) {
    return percent(low == high ? 0
                               : static_cast<double>(high - low) /
                                     static_cast<double>(std::max(std::abs(low), std::abs(high))));
}

} // namespace

reporter::reporter(const vertex_names& names, bool json, const question_terms& asked,
                   bool has_costs)
    : names_(names), json_(json), goal_(asked.goal),
      has_threshold_(asked.goal == goal::most_value &&
                     (asked.at_least || asked.at_least_share ||
                      (asked.formula && asked.formula->threshold()))),
      has_costs_(has_costs) {}

facts reporter::goal_facts(const answer<>& found) const {
    const auto if_solved = [&](const facts& fact) { return or_null(found.has_solution, fact); };
    const auto if_feasible = [&](const facts& fact) {
        return or_null(found.status != status::infeasible, fact);
    };
    facts all{{"status", name_of(found.status)}};
    const auto add_cost = [&] {
        if (has_costs_)
            all["cost"] = if_solved(amount(found.cost, found.cost_units));
    };
    const auto add_gap = [&](std::int64_t low, std::int64_t high) {
        if (!json_ && found.status == status::stopped && found.has_solution)
            all["gap"] = gap(low, high);
    };
    const facts value = if_solved(amount(found.value, found.value_units));
    const facts reached{{"target", amount(found.target, found.value_units)}, {"value", value}};
    switch (goal_) {
    case goal::most_value:
        all["value"] = value;
        all["upper_bound"] = if_feasible(amount(found.upper_bound, found.value_units));
        add_gap(found.value, found.upper_bound);
        add_cost();
        break;
    case goal::least_cost:
        all["k"] = if_solved(found.vertices.size());
        add_cost();
        all["lower_bound"] = if_feasible(amount(found.lower_bound, found.cost_units));
        add_gap(found.lower_bound, found.cost);
        all.update(reached);
        break;
    case goal::least_distance:
        all["distance"] = if_solved(amount(found.distance, found.distance_units));
        if (has_costs_ || json_)
            all["cost"] = if_solved(amount(found.cost, found.cost_units));
        all["lower_bound"] = if_feasible(amount(found.lower_bound, found.distance_units));
        add_gap(found.lower_bound, found.objective);
        if (found.distance_units.rounding > 0)
            all["rounding"] = found.distance_units.rounding;
        break;
    case goal::least_radius:
        all["radius"] = if_solved(distance(found.radius));
        all["lower_bound"] = if_feasible(distance(found.radius_bound));
        all.update(reached);
        add_cost();
        break;
    }
    return all;
}

facts reporter::describe(const answer<>& found) const {
    facts all = goal_facts(found);
    all["vertices"] = named(found.vertices, names_);
    if (has_threshold_)
        all["holds"] = or_null(found.holds.has_value(), found.holds.value_or(false));
    all["method"] = cli::name_of(found.method);
    all["proved_by"] = name_of(found.proved_by);
    if (found.width)
        all["width"] = *found.width;
    all["states"] = found.states;
    return all;
}

std::string reporter::one(const answer<>& found, double seconds, const addendum& added) const {
    return finished(describe(found), seconds, added);
}

std::string reporter::finished(facts all, double seconds, const addendum& added) const {
    all["seconds"] = seconds;
    all.update(added.more);
    return render(all, json_) + added.text;
}

std::string reporter::each(const answer_series<>& series, double seconds) const {
    facts rows = facts::array();
    for (std::size_t k = 0; k < series.answers.size(); ++k) {
        rows.push_back({{"k", k}});
        rows.back().update(describe(series.answers[k]));
    }
    const bool complete = series.is_complete;
    if (json_)
        return render({{"complete", complete}, {"results", rows}, {"seconds", seconds}}, true);

    const bool is_distance = goal_ == goal::least_distance;
    std::vector<std::string> keys{"k", "status", is_distance ? "distance" : "value",
                                  is_distance ? "lower_bound" : "upper_bound"};
    if (has_costs_)
        keys.emplace_back("cost");
    if (has_threshold_)
        keys.emplace_back("holds");
    std::string text;
    for (const std::string& key : keys)
        text += padded(boost::algorithm::replace_all_copy(key, "_", " "));
    text += "vertices\n";
    for (const facts& row : rows) {
        for (const std::string& key : keys)
            text += padded(row[key].is_null() ? "none" : readable_word(row[key]));
        text += readable_list(row["vertices"]);
        text.erase(text.find_last_not_of(' ') + 1) += '\n';
    }
    return text + render({{"complete", complete}, {"seconds", seconds}}, false);
}

std::string reporter::plans(const plan_list<answer<>>& list, const std::vector<addendum>& more,
                            double seconds, const addendum& last) const {
    facts all{{"status", name_of(list.status)}, {"plans", facts::array()}};
    std::string text;
    for (std::size_t i = 0; i < list.plans.size(); ++i) {
        facts plan = describe(list.plans[i]);
        plan.update(more[i].more);
        if (json_)
            all["plans"].push_back(std::move(plan));
        else
            text += render({{"plan", i + 1}}, false) + render(plan, false) + more[i].text + '\n';
    }
    if (!json_)
        all["plans"] = list.plans.size();
    return text + finished(std::move(all), seconds, last);
}

std::string reporter::sequence(const sequence_result<std::size_t>& found, double seconds) const {
    facts all{{"width", found.width}, {"lower_bound", found.lower_bound}, {"seconds", seconds}};
    std::string text = render(all, json_);
    if (!json_)
        return text;
    // A tree of JSON values would take many times the memory of a long sequence.
    text.replace(text.rfind('}'), std::string::npos, ",\"contractions\":[");
    for (const auto& [kept, removed] : found.sequence)
        text += (text.back() == '[' ? "" : ",") +
                as_json(facts::array({names_[kept], names_[removed]}));
    return text + "]}\n";
}

std::string reporter::width(std::size_t width) const {
    return render({{"width", width}}, json_);
}

std::string reporter::info(const std::string& format, std::uint64_t edges,
                           std::optional<std::size_t> width) const {
    facts all{{"format", format}, {"vertices", names_.size()}, {"edges", edges}};
    if (width)
        all["width"] = *width;
    return render(all, json_);
}

} // namespace boost_tww::cli
