#include "profile_table/reach_bounds.hpp"

#include "support/machine.hpp"

#include <vector>

namespace boost_tww::detail {
namespace {

std::vector<value_type> vertex_scores(const std::vector<value_type>& masses,
                                      const std::vector<value_type>& joined, bool closed) {
    std::vector<value_type> scores(joined.data(), joined.data() + masses.size());
    for (std::size_t v = 0; closed && v < scores.size(); ++v)
        scores[v] += masses[v];
    return scores;
}

} // namespace

reach_bounds::reach_bounds(const contraction_tree& tree, const std::vector<value_type>& masses,
                           const vertex_mask& candidates, std::size_t k, bool closed, meter& work)
    : lease_(work.limits(),
             (2 * std::size_t{tree.nodes()} + tree.link_count()) * sizeof(value_type)),
      masses_(tree.bag_sums(masses)), joined_(tree.joined_sums(masses_)),
      best_(tree, vertex_scores(masses, joined_, closed), candidates, k, work),
      pending_(large_vector<value_type>(tree.link_count())) {

    std::vector<vertex_id> place =
        large_vector(tree.nodes(), no_vertex); // in the links of the current node
    for (node_id node = tree.order(); node < tree.nodes(); ++node) {
        const span<contraction_tree::link> links = tree.links(node);
        if (links.empty())
            continue;
        work.spend(20 * links.size());
        value_type* const pending = &pending_[tree.link_index(links[0])];
        const contraction_tree::merge& children = tree.children(node);
        for (vertex_id i = 0; i < links.size(); ++i) {
            place[links[i].to] = i;
            pending[i] = (links[i].first == edge_color::black ? masses_[children.left] : 0) +
                         (links[i].second == edge_color::black ? masses_[children.right] : 0);
        }
        for (const node_id child : {children.left, children.right})
            if (!tree.is_leaf(child))
                for (const contraction_tree::link& l : tree.links(child))
                    if (place[l.to] != no_vertex)
                        pending[place[l.to]] += pending_[tree.link_index(l)];
        for (const contraction_tree::link& l : links)
            place[l.to] = no_vertex;
    }
}

} // namespace boost_tww::detail
