#include "cli/explanation_report.hpp"

#include "cli/csv_name.hpp"

#include <boost_tww/decimal.hpp>

#include <algorithm>
#include <cmath>
#include <sstream>
#include <utility>

namespace boost_tww::cli {

namespace {

/// Without the noise of a conversion to floating point.
std::string distance_text(double distance) {
    constexpr int clean_digits = 15;
    std::ostringstream text;
    text.precision(clean_digits);
    text << distance;
    return text.str();
}

} // namespace

explanation_report::explanation_report(explanation<std::size_t> account, const vertex_names& names,
                                       bool is_graded, bool has_savings)
    : account_(std::move(account)), names_(names), units_(account_.value_units),
      is_graded_(is_graded), has_savings_(has_savings) {}

facts explanation_report::name_of(const target& t) const {
    return t.other_end ? facts::array({names_[t.vertex], names_[*t.other_end]})
                       : facts(names_[t.vertex]);
}

facts explanation_report::unreachable() const {
    facts list = facts::array();
    for (const target& t : account_.targets)
        if (!t.is_reachable && t.weight > 0)
            list.push_back(name_of(t));
    return list;
}

facts explanation_report::in_full() const {
    facts sites = facts::array();
    for (const auto& site : account_.sites) {
        sites.push_back({{"vertex", names_[site.vertex]},
                         {"fixed", site.is_fixed},
                         {"serves", amount(site.serves, units_)},
                         {"adds", amount(site.adds, units_)}});
        if (has_savings_)
            sites.back()["saves"] =
                std::isinf(site.saves) ? facts() : facts::parse(distance_text(site.saves));
    }
    facts assignment = facts::array();
    for (const target& t : account_.targets) {
        assignment.push_back(
            {{"target", name_of(t)},
             {"weight", amount(t.weight, units_)},
             {"served_by", t.served_by ? facts(names_[*t.served_by]) : facts()},
             {"distance", t.served_by ? facts::parse(distance_text(t.distance)) : facts()}});
        if (is_graded_)
            assignment.back().update(
                {{"value", amount(t.value, units_)}, {"sites_in_reach", t.sites_in_reach}});
    }
    return {{"share", account_.share()},
            {"sites", std::move(sites)},
            {"assignment", std::move(assignment)}};
}

std::string explanation_report::summary() const {
    auto sites = account_.sites;
    std::stable_sort(sites.begin(), sites.end(), [](const auto& a, const auto& b) {
        return std::pair(a.saves, a.adds) > std::pair(b.saves, b.adds);
    });
    std::string text = render({{"share", percent(account_.share())}}, false) + '\n' +
                       padded("serves") + padded(has_savings_ ? "saves" : "adds") + "vertex\n";
    for (std::size_t i = 0; i < std::min(sites.size(), most_listed); ++i)
        text += padded(as_json(amount(sites[i].serves, units_))) +
                padded(has_savings_ ? distance_text(sites[i].saves)
                                    : as_json(amount(sites[i].adds, units_))) +
                readable_word(names_[sites[i].vertex]) + (sites[i].is_fixed ? " (fixed)\n" : "\n");
    if (sites.size() > most_listed)
        text += "(and " + std::to_string(sites.size() - most_listed) + " more: --json lists all)\n";
    return text;
}

std::string explanation_report::geojson(const graph_file::map& places) const {
    std::string features;
    const auto add = [&](const char* role, std::size_t v, facts own, const char* name_key) {
        facts properties{{"role", role}, {"name", own[name_key]}};
        own.erase(name_key);
        properties.update(own);
        const facts geometry = v < places.points.size()
                                   ? facts{{"type", "Point"}, {"coordinates", places.points[v]}}
                                   : facts();
        features += features.empty() ? "\n" : ",\n";
        features +=
            as_json({{"type", "Feature"}, {"properties", properties}, {"geometry", geometry}});
    };
    const facts all = in_full();
    for (std::size_t i = 0; i < account_.targets.size(); ++i)
        add("target", account_.targets[i].vertex, all["assignment"][i], "target");
    for (std::size_t i = 0; i < account_.sites.size(); ++i) // last, so that they are drawn on top
        add("site", account_.sites[i].vertex, all["sites"][i], "vertex");
    const std::string system =
        places.system.empty()
            ? ""
            : R"("crs": {"type": "name", "properties": {"name": ")" + places.system + "\"}}, ";
    return R"({"type": "FeatureCollection", )" + system + R"("features": [)" + features + "\n]}\n";
}

std::string explanation_report::csv(bool raw_names) const {
    const auto name = [&](std::size_t v) { return csv_name(names_[v], raw_names); };
    const bool has_edges = !account_.targets.empty() && account_.targets[0].other_end;
    std::string text = has_edges ? "from,to,weight,served_by" : "target,weight,served_by,distance";
    text += is_graded_ ? ",value,sites_in_reach\n" : "\n";
    for (const target& t : account_.targets) {
        text += name(t.vertex) + ',' + (t.other_end ? name(*t.other_end) + ',' : "");
        text += as_json(amount(t.weight, units_)) + ',' + (t.served_by ? name(*t.served_by) : "");
        text += has_edges ? "" : ',' + (t.served_by ? distance_text(t.distance) : "");
        if (is_graded_)
            text += ',' + as_json(amount(t.value, units_)) + ',' + std::to_string(t.sites_in_reach);
        text += '\n';
    }
    return text;
}

} // namespace boost_tww::cli
