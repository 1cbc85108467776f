#ifndef BOOST_TWW_CONTRACTION_WALK_HPP
#define BOOST_TWW_CONTRACTION_WALK_HPP

#include <boost_tww/edge_color.hpp>
#include <boost_tww/twin_model.hpp>

#include <cstddef>
#include <utility>
#include <vector>

namespace boost_tww {

class contraction_walk;

/// The trigraph of a walk just before, or just after, its last contraction. A bag goes by the
/// vertex that it has kept. It follows the walk, and must not outlive it.
///
/// Each member throws `invalid_input` for a bag that is not present, but for `contains`.
class walk_stage {
public:
    bool contains(std::size_t bag) const;
    std::size_t bag_size(std::size_t bag) const;
    edge_color color(std::size_t a, std::size_t b) const;
    std::vector<std::size_t> red_neighbours(std::size_t bag) const;

private:
    friend contraction_walk;
    walk_stage(const contraction_walk& walk, bool is_before)
        : walk_(&walk), is_before_(is_before) {}
    void expect_present(std::size_t bag) const;

    const contraction_walk* walk_;
    bool is_before_;
};

/// Goes through the contractions of a twin model, one for each call of `next`, in O(d) time each.
/// It never lists the black edges, so the graph may have any number of them.
///
/// For another graph, start from `twin_model(g, sequence)`.
class contraction_walk {
public:
    using edge = std::pair<std::size_t, std::size_t>;

    explicit contraction_walk(const twin_model& model);

    /// Makes the next contraction. False, and nothing changes, once one bag is left.
    bool next();

    /// The two bags of the last contraction. The merged bag goes by the first.
    std::size_t kept() const { return kept_; }
    std::size_t removed() const { return removed_; }

    /// Before the first contraction both are the graph itself.
    walk_stage before() const { return {*this, true}; }
    walk_stage after() const { return {*this, false}; }

    /// The black edges of `before()` that the last contraction has ended: they have turned red,
    /// have merged with a red edge, or lay between the two bags. Each edge of the graph is in
    /// exactly one that ever ends.
    const std::vector<edge>& ended_black_edges() const { return ended_; }

private:
    friend walk_stage;
    bool has_begun() const { return steps_ > 0; }

    std::shared_ptr<const detail::contraction_tree> tree_;
    std::size_t steps_ = 0;
    std::size_t kept_ = 0;
    std::size_t removed_ = 0;
    std::vector<std::size_t> sizes_; // 0 for a bag that is gone
    std::vector<std::vector<std::size_t>> reds_;
    std::vector<edge> ended_;

    // Of the two bags before the last contraction.
    std::size_t removed_size_ = 0;
    std::vector<std::size_t> kept_reds_;
    std::vector<std::size_t> removed_reds_;
};

} // namespace boost_tww

#endif
