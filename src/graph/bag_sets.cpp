#include <boost_tww/bag_sets.hpp>

#include <algorithm>
#include <set>

namespace boost_tww {

namespace {

bool has_bag(const bag_set& bags, std::size_t bag) {
    return std::binary_search(bags.begin(), bags.end(), bag);
}

bag_set with_bag(bag_set bags, std::size_t bag) {
    bags.insert(std::lower_bound(bags.begin(), bags.end(), bag), bag);
    return bags;
}

/// What red edges lead to from a bag, through the bags that `may_enter`.
template <class MayEnter>
bag_set red_closure(const walk_stage& stage, std::size_t first, const MayEnter& may_enter) {
    std::set<std::size_t> met{first};
    for (std::vector<std::size_t> waiting{first}; !waiting.empty();) {
        const std::size_t bag = waiting.back();
        waiting.pop_back();
        for (const std::size_t other : stage.red_neighbours(bag))
            if (may_enter(other) && met.insert(other).second)
                waiting.push_back(other);
    }
    return {met.begin(), met.end()};
}

} // namespace

std::vector<bag_set> red_connected_sets(const walk_stage& stage, std::size_t bag,
                                        std::size_t most) {
    std::vector<bag_set> all;
    for (std::set<bag_set> layer{{bag}}; !layer.empty() && layer.begin()->size() <= most;) {
        std::set<bag_set> larger;
        for (const bag_set& bags : layer) {
            all.push_back(bags);
            for (std::size_t i = 0; i < bags.size() && bags.size() < most; ++i)
                for (const std::size_t other : stage.red_neighbours(bags[i]))
                    if (!has_bag(bags, other))
                        larger.insert(with_bag(bags, other));
        }
        layer = std::move(larger);
    }
    return all;
}

bag_set red_component(const walk_stage& stage, std::size_t bag) {
    return red_closure(stage, bag, [](std::size_t) { return true; });
}

std::vector<bag_set> red_parts(const walk_stage& stage, const bag_set& bags) {
    std::vector<bag_set> parts;
    for (const std::size_t bag : bags)
        if (std::none_of(parts.begin(), parts.end(),
                         [&](const bag_set& part) { return has_bag(part, bag); }))
            parts.push_back(
                red_closure(stage, bag, [&](std::size_t other) { return has_bag(bags, other); }));
    return parts;
}

bool has_black_edge(const walk_stage& stage, const bag_set& bags) {
    for (std::size_t i = 0; i < bags.size(); ++i)
        for (std::size_t j = 0; j < i; ++j)
            if (stage.color(bags[i], bags[j]) == edge_color::black)
                return true;
    return false;
}

std::vector<bag_origin> origins(const contraction_walk& walk, const bag_set& bags) {
    if (walk.kept() == walk.removed() || !has_bag(bags, walk.kept()))
        throw invalid_input("the set lacks the bag that the last contraction has made");
    const bag_set both = with_bag(bags, walk.removed());
    bag_set second = both;
    second.erase(std::lower_bound(second.begin(), second.end(), walk.kept()));
    std::vector<bag_origin> all;
    for (const bag_set& old : {bags, second, both})
        all.push_back({old, red_parts(walk.before(), old)});
    return all;
}

} // namespace boost_tww
