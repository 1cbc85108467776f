#ifndef BOOST_TWW_DETAIL_BUNDLE_READER_HPP
#define BOOST_TWW_DETAIL_BUNDLE_READER_HPP

#include <boost_tww/detail/graph_probes.hpp>
#include <boost_tww/error.hpp>

#include <functional>
#include <memory>
#include <typeinfo>

namespace boost_tww::detail {

/// Finds the vertex bundles of a graph whose type is no longer known. It points to the graph.
template <class Vertex>
class bundle_reader {
public:
    /// For a graph without bundles.
    bundle_reader() = default;

    template <class Graph>
    explicit bundle_reader([[maybe_unused]] const Graph& g) {
        if constexpr (has_vertex_bundle<Graph>) {
            type_ = &typeid(typename underlying<Graph>::type::vertex_bundled);
            locate_ = [graph = &g](const Vertex& v) -> const void* {
                return std::addressof((*graph)[v]);
            };
        }
    }

    /// A member of the bundle as a function of a vertex. Throws `invalid_input` for a member of
    /// another class.
    template <class Member, class Bundle>
    auto operator()(Member Bundle::*member) const {
        if (type_ == nullptr || *type_ != typeid(Bundle))
            throw invalid_input("the member is not one of the graph's vertex bundle: pass a "
                                "property map or a function");
        return [this, member](const Vertex& v) {
            return std::invoke(member, *static_cast<const Bundle*>(locate_(v)));
        };
    }

    /// Any other map stands for itself.
    template <class Map>
    const Map& operator()(const Map& map) const {
        return map;
    }

private:
    const std::type_info* type_ = nullptr;
    std::function<const void*(const Vertex&)> locate_;
};

} // namespace boost_tww::detail

#endif
