#include "graph/model_assembler.hpp"

#include <boost_tww/twin_model_builder.hpp>

#include <utility>

namespace boost_tww {
namespace detail {
namespace {

std::uint64_t pair_key(vertex_id u, vertex_id v) {
    return std::uint64_t{std::min(u, v)} << 32 | std::max(u, v);
}

void reserve(memory_lease& lease, std::size_t bytes) {
    try {
        lease.grow(bytes);
    } catch (const out_of_memory&) {
        throw invalid_input("the model is too large or too wide to fit in memory");
    }
}

trigraph_core single_vertices(vertex_id order, memory_lease& lease) {
    constexpr std::size_t per_vertex = 160;
    reserve(lease, per_vertex * order);
    return trigraph_core(order);
}

} // namespace

model_assembler::model_assembler(std::size_t vertices, std::size_t first_name)
    : first_name_(first_name), lease_(limits_),
      recorder_(single_vertices(checked_order(vertices), lease_)), indexed_(vertices) {}

vertex_pair model_assembler::parts(std::size_t u, std::size_t v) {
    const trigraph_core& g = recorder_.trigraph();
    for (const std::size_t part : {u, v}) {
        if (part >= g.order())
            throw invalid_input("there is no vertex " + name(part) + " in a model of " +
                                std::to_string(g.order()) + " vertices");
        if (!g.is_present(static_cast<vertex_id>(part)))
            throw invalid_input("part " + name(part) + " was already merged into another");
    }
    if (u == v)
        throw invalid_input("part " + name(u) + " is paired with itself");
    return {u, v};
}

void model_assembler::index(vertex_id u, vertex_id v) {
    if (!touching_.empty() && (indexed_[u] || indexed_[v]))
        touching_.insert(pair_key(u, v));
}

bool model_assembler::touch(vertex_id u, vertex_id v) {
    constexpr vertex_id short_list = 128;
    const trigraph_core& g = recorder_.trigraph();
    if (std::min(g.degree(u), g.degree(v)) <= short_list)
        return g.color(u, v) != edge_color::none;
    if (!indexed_[u] && !indexed_[v]) {
        indexed_[u] = true;
        for (const auto& e : g.edges(u))
            touching_.insert(pair_key(u, e.to));
    }
    return touching_.count(pair_key(u, v)) != 0;
}

void model_assembler::join(std::size_t u, std::size_t v) {
    const auto [a, b] = parts(u, v);
    if (touch(a, b))
        throw invalid_input("an edge already runs between the parts " + name(u) + " and " +
                            name(v));
    recorder_.trigraph().add_black_edge(a, b);
    index(a, b);
}

void model_assembler::merge(std::size_t kept, std::size_t removed) {
    const auto [a, b] = parts(kept, removed);
    const trigraph_core& g = recorder_.trigraph();
    // Each change of a lease is an atomic operation, so it grows in large steps.
    constexpr std::size_t step = 1 << 16;
    owed_bytes_ += 3 * sizeof(contraction_tree::link) * (std::size_t{g.degree(a)} + g.degree(b));
    if (owed_bytes_ >= step)
        reserve(lease_, std::exchange(owed_bytes_, 0));
    recorder_.contract(a, b);
    for (const auto& link : g.links())
        index(a, link.to);
}

std::shared_ptr<const contraction_tree> model_assembler::finish() {
    const std::size_t left = recorder_.trigraph().order() - recorder_.merges();
    if (left > 1)
        throw invalid_input("too few merges: " + std::to_string(left) + " parts are left, not one");
    return recorder_.finish();
}

} // namespace detail

struct twin_model_builder::state : detail::model_assembler {
    using model_assembler::model_assembler;
};

twin_model_builder::twin_model_builder(std::size_t vertices)
    : state_(std::make_unique<state>(vertices, 0)) {}
twin_model_builder::twin_model_builder(twin_model_builder&&) noexcept = default;
twin_model_builder& twin_model_builder::operator=(twin_model_builder&&) noexcept = default;
twin_model_builder::~twin_model_builder() = default;

twin_model_builder::state& twin_model_builder::current() {
    if (!state_)
        state_ = std::make_unique<state>(0, 0);
    return *state_;
}

twin_model_builder& twin_model_builder::join(std::size_t u, std::size_t v) {
    current().join(u, v);
    return *this;
}

twin_model_builder& twin_model_builder::merge(std::size_t kept, std::size_t removed) {
    current().merge(kept, removed);
    return *this;
}

twin_model twin_model_builder::build() {
    twin_model model(current().finish());
    state_.reset();
    return model;
}

} // namespace boost_tww
