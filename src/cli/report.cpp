#include "cli/report.hpp"

#include "cli/arguments.hpp"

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

facts reporter::describe(const solve_result<std::size_t>& result, bool has_threshold) const {
    facts all{{"status", name_of(result.status)},
              {"value", or_null(result.has_solution, amount(result.value, result.value_units))},
              {"upper_bound", or_null(result.status != status::infeasible,
                                      amount(result.upper_bound, result.value_units))}};
    if (!json_ && result.status == status::stopped && result.has_solution)
        all["gap"] = gap(result.value, result.upper_bound);
    if (has_costs_)
        all["cost"] = or_null(result.has_solution, amount(result.cost, result.cost_units));
    all["vertices"] = named(result.vertices, names_);
    if (has_threshold)
        all["holds"] = or_null(result.holds.has_value(), result.holds.value_or(false));
    all["method"] = cli::name_of(result.method);
    all["proved_by"] = name_of(result.proved_by);
    if (result.width)
        all["width"] = *result.width;
    all["states"] = result.states;
    return all;
}

std::string reporter::answer(const solve_result<std::size_t>& result, bool has_threshold,
                             double seconds) const {
    return finished(describe(result, has_threshold), seconds);
}

std::string reporter::finished(facts all, double seconds) const {
    all["seconds"] = seconds;
    all.update(more_);
    return render(all, json_);
}

std::string reporter::each(const std::vector<solve_result<std::size_t>>& results, std::size_t most,
                           bool has_threshold, double seconds) const {
    facts rows = facts::array();
    for (std::size_t k = 0; k < results.size(); ++k) {
        rows.push_back({{"k", k}});
        rows.back().update(describe(results[k], has_threshold));
    }
    const status last = results.back().status;
    const bool complete =
        last == status::infeasible || (last != status::stopped && results.size() > most);
    if (json_)
        return render({{"complete", complete}, {"results", rows}, {"seconds", seconds}}, true);

    std::vector<std::string> keys{"k", "status", "value", "upper_bound"};
    if (has_costs_)
        keys.emplace_back("cost");
    if (has_threshold)
        keys.emplace_back("holds");
    std::string text;
    for (const std::string& key : keys)
        text += padded(key == "upper_bound" ? "upper bound" : key);
    text += "vertices\n";
    for (const facts& row : rows) {
        for (const std::string& key : keys)
            text += padded(row[key].is_null() ? "none" : readable_word(row[key]));
        text += readable_list(row["vertices"]);
        text.erase(text.find_last_not_of(' ') + 1) += '\n';
    }
    return text + render({{"complete", complete}, {"seconds", seconds}}, false);
}

facts reporter::describe(const least_result<std::size_t>& result) const {
    facts all{{"status", name_of(result.status)},
              {"k", or_null(result.has_solution, result.vertices.size())}};
    const auto bound = static_cast<std::int64_t>(result.lower_bound);
    if (has_costs_)
        all["cost"] = or_null(result.has_solution, amount(result.cost, result.cost_units));
    all["lower_bound"] =
        or_null(result.status != status::infeasible, amount(bound, result.cost_units));
    if (!json_ && result.status == status::stopped && result.has_solution)
        all["gap"] = gap(bound, result.cost);
    all["target"] = amount(result.target, result.value_units);
    all["value"] = or_null(result.has_solution, amount(result.value, result.value_units));
    all["vertices"] = named(result.vertices, names_);
    all["method"] = cli::name_of(result.method);
    all["proved_by"] = name_of(result.proved_by);
    all["states"] = result.states;
    return all;
}

std::string reporter::least(const least_result<std::size_t>& result, double seconds) const {
    return finished(describe(result), seconds);
}

std::string reporter::radius(const radius_result<std::size_t>& result, double seconds) const {
    facts all{
        {"status", name_of(result.status)},
        {"radius", or_null(result.has_solution, distance(result.radius))},
        {"lower_bound", or_null(result.status != status::infeasible, distance(result.lower_bound))},
        {"target", amount(result.target, result.value_units)},
        {"value", or_null(result.has_solution, amount(result.value, result.value_units))}};
    if (has_costs_)
        all["cost"] = or_null(result.has_solution, amount(result.cost, result.cost_units));
    all["vertices"] = named(result.vertices, names_);
    all["method"] = cli::name_of(result.method);
    all["proved_by"] = name_of(result.proved_by);
    all["states"] = result.states;
    return finished(std::move(all), seconds);
}

template <class Result>
std::string reporter::plans(const plan_list<Result>& list, const std::vector<addendum>& more,
                            double seconds) const {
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
    return text + finished(std::move(all), seconds);
}

template std::string reporter::plans(const plan_list<solve_result<std::size_t>>&,
                                     const std::vector<addendum>&, double) const;
template std::string reporter::plans(const plan_list<least_result<std::size_t>>&,
                                     const std::vector<addendum>&, double) const;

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
