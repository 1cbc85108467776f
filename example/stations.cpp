#include <boost_tww/best_plans.hpp>
#include <boost_tww/draw.hpp>
#include <boost_tww/explain.hpp>
#include <boost_tww/integer_program.hpp>
#include <boost_tww/least_radius.hpp>
#include <boost_tww/solve.hpp>
#include <boost_tww/solve_least.hpp>
#include <boost_tww/solve_within.hpp>
#include <boost_tww/within_distance.hpp>

#include <boost/graph/adjacency_list.hpp>

#include <algorithm>
#include <cstddef>
#include <fstream>
#include <iostream>
#include <sstream>
#include <string>
#include <tuple>
#include <utility>
#include <vector>

namespace tww = boost_tww;

struct place {
    std::string name;
    std::pair<double, double> position;
    int people = 0;
    int price = 0; // of a station here; 0 if there is no plot
    bool has_station = false;
};

struct street {
    double minutes = 0;
};

using town_map = boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, place, street>;

/// An invented town.
town_map make_town() {
    town_map town;
    const place places[] = {
        {"Harbour", {0, 0}, 900, 0, true},    {"Docks", {1, 0}, 300, 25, false},
        {"Market", {2, 0}, 1400, 90, false},  {"Mill", {3, 0}, 250, 20, false},
        {"Weir", {4, 0}, 120, 15, false},     {"Chapel", {0, 1}, 600, 45, false},
        {"Square", {1, 1}, 1800, 120, false}, {"Baths", {2, 1}, 700, 55, false},
        {"School", {3, 1}, 1100, 0, false},   {"Orchard", {4, 1}, 200, 0, true},
        {"Quarry", {0.5, 2}, 150, 10, false}, {"Heights", {1.5, 2}, 800, 60, false},
        {"Park", {2.5, 2}, 450, 35, false},   {"Farm", {4, 2.2}, 90, 0, false}};
    using link = std::tuple<std::size_t, std::size_t, double>;
    const link two_way[] = {{0, 1, 2},   {1, 2, 3},   {2, 3, 2.5}, {3, 4, 2},  {0, 5, 3.5},
                            {7, 8, 2},   {8, 9, 4.5}, {4, 9, 3},   {5, 10, 3}, {10, 11, 4},
                            {11, 12, 2}, {9, 13, 5},  {12, 8, 3}};
    const link one_way[] = {{6, 5, 1.5}, {6, 1, 2.5}, {7, 6, 1.5},
                            {2, 7, 1},   {11, 6, 2},  {8, 3, 1.5}};
    for (const place& p : places)
        add_vertex(p, town);
    for (const auto& [from, to, minutes] : two_way) {
        add_edge(from, to, street{minutes}, town);
        add_edge(to, from, street{minutes}, town);
    }
    for (const auto& [from, to, minutes] : one_way)
        add_edge(from, to, street{minutes}, town);
    return town;
}

void ask_further(const town_map& town) {
    const auto within = [&](double minutes) {
        return tww::within_distance(town, &street::minutes, minutes)
            .weights(&place::people)
            .fixed(&place::has_station)
            .candidates([&](std::size_t v) { return town[v].price > 0; })
            .costs(&place::price);
    };
    const auto print = [&](const std::vector<std::size_t>& stations) {
        for (const std::size_t v : stations)
            std::cout << ' ' << town[v].name;
        std::cout << '\n';
    };
    const auto kind = tww::problem::dominating_set;

    std::cout << '\n';

    const auto backup = tww::solve(within(6).times(2), kind, 2);
    std::cout << backup.value << " people are reached twice with";
    print(backup.vertices);

    std::cout << '\n';

    const auto graded = tww::solve(within(6).rings({{3, 1}, {6, 0.5}}), kind, 2);
    std::cout << graded.value_units(graded.value) << " people's worth with";
    print(graded.vertices);

    std::cout << '\n';

    const auto promise = tww::least_radius(within(60), kind, 2);
    std::cout << "everyone within " << promise.radius << " minutes of";
    print(promise.vertices);

    std::cout << '\n';

    tww::question<> shortest;
    shortest.goal = tww::goal::least_distance;
    shortest.k = 2;
    const auto median = tww::solve(within(60), shortest);
    std::cout << median.distance_units(median.distance) << " minutes in all from";
    print(median.vertices);

    std::cout << '\n';

    shortest.unreached = 4 * 9000; // the radius, times more than all the people
    const auto nearest_cover = tww::solve(within(4), shortest);
    std::cout << nearest_cover.value << " people are reached soonest from";
    print(nearest_cover.vertices);

    std::cout << '\n';

    for (const auto& option : tww::best_plans_within(within(4), kind, 50, 3).plans) {
        std::cout << option.value << " people for " << option.cost << ':';
        print(option.vertices);
    }

    std::cout << '\n';

    tww::solve_options as_many;
    as_many.at_least = tww::solve_within(within(4), kind, 200).value;
    const auto thrifty = tww::solve_least(within(4), kind, as_many);
    std::cout << "the most that 200 buys is to be had for " << thrifty.cost << '\n';

    std::cout << '\n';

    tww::question<> spread;
    spread.budget = 50;
    spread.condition.is_hereditary = true;
    spread.condition.holds = [&](const std::vector<std::size_t>& stations) {
        const auto is_in_the_east = [&](std::size_t v) { return town[v].position.first > 2; };
        return std::count_if(stations.begin(), stations.end(), is_in_the_east) <= 2;
    };
    const auto fair = tww::solve(within(4), spread);
    std::cout << fair.value << " people with at most two stations in the east:";
    print(fair.vertices);

    std::cout << '\n';

    struct reporter : tww::default_search_visitor {
        static bool better_solution(const tww::answer<>& found) {
            std::cout << "found " << found.value << " people for " << found.cost << '\n';
            return found.value < 6000;
        }
    };
    tww::search_options<> from_the_mill;
    from_the_mill.start = std::vector<std::size_t>{3};
    tww::solve(within(4), spread, from_the_mill, reporter());

    std::cout << '\n';

    tww::question<> plain;
    plain.budget = 50;
    auto program = tww::to_program(within(4), plain);
    tww::linear_model::constraint one_in_the_north{{}, tww::linear_model::relation::at_most, 1};
    for (std::size_t i = 0; i < program.sites.size(); ++i)
        if (town[program.sites[i]].position.second >= 2)
            one_in_the_north.terms.push_back({i, 1});
    program.constraints.push_back(one_in_the_north);
    std::ostringstream file;
    tww::write_lp(file, program);
    std::cout << program.variables[3].name << " stands for " << town[program.sites[3]].name << '\n';
}

// With a path as its argument, it writes a picture there.
int main(int argc, char** argv) {
    const town_map town = make_town();

    const auto places = tww::within_distance(town, &street::minutes, 4)
                            .weights(&place::people)
                            .fixed(&place::has_station)
                            .candidates([&](std::size_t v) { return town[v].price > 0; })
                            .costs(&place::price);
    tww::question<> question;
    question.budget = 50;
    const tww::answer<> plan = tww::solve(places, question);
    std::cout << plan.value << " people for " << plan.cost << '\n';

    const auto account = tww::explain(places, question, plan);
    for (const auto& site : account.sites)
        std::cout << (site.is_fixed ? "keep " : "build ") << town[site.vertex].name
                  << ", which adds " << site.adds << '\n';
    for (const auto& target : account.targets)
        if (!target.served_by)
            std::cout << town[target.vertex].name
                      << (target.is_reachable ? " is left out\n" : " is out of reach\n");

    tww::question<> most_people;
    most_people.goal = tww::goal::least_cost;
    most_people.at_least_share = 0.95;
    const auto cheapest = tww::solve(places, most_people);
    if (cheapest.status == tww::status::optimal)
        std::cout << "95% of the people cost " << cheapest.cost << '\n';

    ask_further(town);

    if (argc > 1) {
        std::ofstream picture(argv[1]);

        tww::write_solution_map(picture, places, tww::problem::dominating_set, plan.vertices,
                                get(&place::name, town), get(&place::position, town));
    }
}
