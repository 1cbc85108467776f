#include "profile_table/split.hpp"

#include <boost/assert.hpp>

#include <functional>

namespace boost_tww::detail {

void split::load(profile p) {
    const node_id parent = node_of(p[0]);
    BOOST_ASSERT(!tree_.is_leaf(parent) && std::is_sorted(p.begin(), p.end(), std::greater<>()));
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
    for (member m = 0; m < size(); ++m) {
        BOOST_ASSERT(member_of_[node(m)] == absent && (m == 0 || node(m) < node(m - 1)));
        member_of_[node(m)] = m;
    }
    // One of the children is likely to be split next.
    for (const node_id child : {children.left, children.right})
        if (!tree_.is_leaf(child)) {
            prefetch(&tree_.children(child));
            prefetch(tree_.links(child).begin());
        }

    blacks.clear();
    blacks.keep_if(children.between == edge_color::black, {left, right});
    for (const contraction_tree::link& l : tree_.links(parent)) {
        const member other = member_of_[l.to];
        blacks.keep_if(all(other != absent, l.first == edge_color::black), {left, other});
        blacks.keep_if(all(other != absent, l.second == edge_color::black), {right, other});
    }

    // All members exist at one time, so the newer of a red pair lists the older.
    reds.clear();
    for (member m = 0; m + 1 < size() && !tree_.is_leaf(node(m)); ++m)
        for (const contraction_tree::link& l : tree_.links(node(m)))
            reds.keep_if(member_of_[l.to] != absent, {m, member_of_[l.to]});

    for (const cell c : members)
        member_of_[node_of(c)] = absent;
}

} // namespace boost_tww::detail
