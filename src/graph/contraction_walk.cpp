#include <boost_tww/contraction_walk.hpp>

#include <boost/assert.hpp>

#include <algorithm>
#include <string>

namespace boost_tww {

namespace {

bool lists_bag(const std::vector<std::size_t>& bags, std::size_t bag) {
    return std::find(bags.begin(), bags.end(), bag) != bags.end();
}

void unlist_bag(std::vector<std::size_t>& bags, std::size_t bag) {
    bags.erase(std::remove(bags.begin(), bags.end(), bag), bags.end());
}

} // namespace

contraction_walk::contraction_walk(const twin_model& model)
    : tree_(std::static_pointer_cast<const detail::contraction_tree>(contents(model).graph)),
      sizes_(tree_->order(), 1), reds_(tree_->order()) {}

bool contraction_walk::next() {
    if (steps_ + 1 >= sizes_.size())
        return false;
    const auto node = static_cast<detail::node_id>(sizes_.size() + steps_++);
    kept_ = tree_->name(tree_->children(node).left);
    removed_ = tree_->name(tree_->children(node).right);
    removed_size_ = std::exchange(sizes_[removed_], 0);
    sizes_[kept_] += removed_size_;
    kept_reds_ = std::exchange(reds_[kept_], {});
    removed_reds_ = std::exchange(reds_[removed_], {});
    for (const detail::contraction_tree::link& link : tree_->links(node)) {
        const std::size_t other = tree_->name(link.to);
        BOOST_ASSERT(lists_bag(reds_[other], kept_) == (link.first == edge_color::red));
        unlist_bag(reds_[other], removed_);
        if (link.first != edge_color::red)
            reds_[other].push_back(kept_);
        reds_[kept_].push_back(other);
    }
    ended_.clear();
    tree_->for_each_join_below(node, [&](detail::node_id a, detail::node_id b) {
        ended_.emplace_back(tree_->name(a), tree_->name(b));
    });
    return true;
}

bool walk_stage::contains(std::size_t bag) const {
    return bag < walk_->sizes_.size() &&
           (walk_->sizes_[bag] > 0 || (is_before_ && walk_->has_begun() && bag == walk_->removed_));
}

void walk_stage::expect_present(std::size_t bag) const {
    if (!contains(bag))
        throw invalid_input("no bag goes by vertex " + std::to_string(bag) + " at this stage");
}

std::size_t walk_stage::bag_size(std::size_t bag) const {
    expect_present(bag);
    if (is_before_ && walk_->has_begun() && bag == walk_->removed_)
        return walk_->removed_size_;
    return walk_->sizes_[bag] - (is_before_ && bag == walk_->kept_ ? walk_->removed_size_ : 0);
}

std::vector<std::size_t> walk_stage::red_neighbours(std::size_t bag) const {
    expect_present(bag);
    const contraction_walk& walk = *walk_;
    if (!is_before_ || !walk.has_begun())
        return walk.reds_[bag];
    if (bag == walk.kept_ || bag == walk.removed_)
        return bag == walk.kept_ ? walk.kept_reds_ : walk.removed_reds_;
    std::vector<std::size_t> reds = walk.reds_[bag];
    if (!lists_bag(walk.kept_reds_, bag))
        unlist_bag(reds, walk.kept_);
    if (lists_bag(walk.removed_reds_, bag))
        reds.push_back(walk.removed_);
    return reds;
}

edge_color walk_stage::color(std::size_t a, std::size_t b) const {
    expect_present(b);
    if (lists_bag(red_neighbours(a), b))
        return edge_color::red;
    // Two bags that are not red have all edges or none, so any two of their vertices tell.
    const bool are_joined = a != b && walk_->tree_->adjacent(static_cast<detail::vertex_id>(a),
                                                             static_cast<detail::vertex_id>(b));
    return are_joined ? edge_color::black : edge_color::none;
}

} // namespace boost_tww
