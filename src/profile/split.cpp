#include "profile/split.hpp"

namespace boost_tww::detail {

void split::load(profile p) {
    const node_id parent = node_of(p[0]);
    const contraction_tree::merge& children = tree_.children(parent);

    members.clear();
    std::size_t next = 1;
    for (const node_id child :
         {std::max(children.left, children.right), std::min(children.left, children.right)}) {
        for (; next < p.size() && node_of(p[next]) > child; ++next)
            members.push_back(p[next]);
        (child == children.left ? left : right) = size();
        members.push_back(make_cell(child, demand_of(p[0])));
    }
    for (; next < p.size(); ++next)
        members.push_back(p[next]);
    for (member m = 0; m < size(); ++m)
        member_of_[node(m)] = m;

    blacks.clear();
    tree_.for_each_join_below(parent, [&](node_id child, node_id other) {
        if (member_of_[other] != absent)
            blacks.push_back({member_of_[child], member_of_[other]});
    });

    // All members exist at one time, so the newer of a red pair lists the older.
    reds.clear();
    for (member m = 0; m + 1 < size() && !tree_.is_leaf(node(m)); ++m)
        for (const contraction_tree::link& l : tree_.links(node(m)))
            if (const member older = member_of_[l.to]; older != absent)
                reds.push_back({m, older, tree_.link_index(l)});

    for (const cell c : members)
        member_of_[node_of(c)] = absent;
}

} // namespace boost_tww::detail
