#ifndef BOOST_TWW_TWIN_MODEL_HPP
#define BOOST_TWW_TWIN_MODEL_HPP

#include <boost_tww/contraction_sequence.hpp>
#include <boost_tww/detail/contraction_tree.hpp>
#include <boost_tww/simple_graph.hpp>

namespace boost_tww {
namespace detail {

/// Walks the bags that are joined to a vertex or to one of its ancestors.
class join_walk {
public:
    join_walk() = default;
    join_walk(const contraction_tree& tree, vertex_id v) : tree_(&tree), node_(v) { enter_join(); }

    bool done() const { return node_ == no_vertex; }
    vertex_id get() const { return tree_->vertex_at(run_.first); }
    void next() {
        if (++run_.first == run_.last)
            enter_join();
    }
    bool operator==(const join_walk& other) const { return run_.first == other.run_.first; }

private:
    void enter_join() {
        for (; !done() && join_ == tree_->joins(node_).size(); join_ = 0)
            node_ = tree_->joined_ancestor(node_);
        if (!done())
            run_ = tree_->bag(tree_->joins(node_)[join_++]);
    }

    const contraction_tree* tree_ = nullptr;
    node_id node_ = no_vertex;
    std::size_t join_ = 0;
    position_run run_{};
};

struct tree_storage : fixed_storage<contraction_tree> {
    join_walk walk(vertex_id v) const { return {*graph, v}; }
};

/// The tree of a valid sequence. Throws `invalid_input` if it does not fit in memory.
std::shared_ptr<const contraction_tree> compress(const std::shared_ptr<const adjacency>& graph,
                                                 const std::vector<vertex_pair>& steps);

} // namespace detail

/// A graph stored as a contraction sequence of width d, in O(dn) space however many edges it has.
/// Every solver takes one in place of a graph. It is immutable, copies share their storage, and
/// any number of threads may use it at once.
///
/// Models VertexListGraph, EdgeListGraph, BidirectionalGraph, AdjacencyGraph and AdjacencyMatrix
/// on the vertices 0..n-1. A degree takes O(1), neighbours are enumerated lazily, and `edge`
/// takes time for the joins of one end and its ancestors.
class twin_model : public detail::graph_facade<twin_model, std::size_t, detail::tree_storage>,
                   public detail::prepared_graph<std::size_t> {
public:
    /// The model of g along a sequence, in O(m + dn). Its vertex i is the i-th of `vertices(g)`.
    /// Throws `invalid_sequence`.
    template <class Graph, class Sequence>
    twin_model(const Graph& g, const Sequence& sequence)
        : twin_model(compress(detail::intake_to_contract(g), sequence)) {}

    /// For the library's use.
    explicit twin_model(const std::shared_ptr<const detail::contraction_tree>& tree)
        : prepared_graph(detail::numbered_by_index(tree)), tree_(tree.get()) {}

    /// The width of the model's sequence.
    std::size_t width() const { return tree_->width(); }

    contraction_sequence<std::size_t> sequence() const {
        const std::vector<detail::vertex_pair> steps = tree_->sequence();
        return {steps.begin(), steps.end()};
    }

private:
    friend graph_facade;

    template <class Vertex, class Sequence>
    static std::shared_ptr<const detail::contraction_tree>
    compress(const detail::numbered_instance<Vertex>& input, const Sequence& sequence) {
        return detail::compress(input.graph, detail::intake_sequence(*input.numbering, sequence));
    }

    handle_type handle() const { return {contents_.numbering.get(), {{tree_}}}; }

    const detail::contraction_tree* tree_;
};

} // namespace boost_tww

#endif
