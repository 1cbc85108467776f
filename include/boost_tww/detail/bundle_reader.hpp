#ifndef BOOST_TWW_DETAIL_BUNDLE_READER_HPP
#define BOOST_TWW_DETAIL_BUNDLE_READER_HPP

#include <boost_tww/detail/graph_probes.hpp>
#include <boost_tww/error.hpp>

#include <functional>
#include <memory>
#include <optional>

namespace boost_tww::detail {

/// Finds the vertex bundles of a graph whose type is no longer known. It points to the graph
/// under any adaptors, since those are often temporaries.
template <class Vertex>
class bundle_reader {
public:
    /// For a graph without bundles.
    bundle_reader() = default;

    template <class Graph>
    explicit bundle_reader([[maybe_unused]] const Graph& g) {
        if constexpr (has_vertex_bundle<Graph>) {
            using bundle = probe::bundle<typename underlying<Graph>::type>;
            locate_ = [graph = &underlying<Graph>::of(g)](const Vertex& v) -> const void* {
                return std::addressof((*graph)[v]);
            };
            // NOLINTNEXTLINE(misc-throw-by-value-catch-by-reference): see `offset_of`
            throw_pointer_ = [](const void* own) { throw static_cast<bundle*>(own); };
        }
    }

    /// A member of the bundle, or of a base of it, as a function of a vertex. That throws
    /// `invalid_input` for a member of another class.
    template <class Member, class Class>
    auto operator()(Member Class::*member) const {
        if (!locate_)
            refuse_member();
        return [this, member,
                offset = std::make_shared<std::optional<std::ptrdiff_t>>()](const Vertex& v) {
            const auto* const own = static_cast<const char*>(locate_(v));
            if (!*offset)
                *offset = offset_of<Class>(own);
            return std::invoke(member, *reinterpret_cast<const Class*>(own + **offset));
        };
    }

    /// Any other map stands for itself.
    template <class Map>
    const Map& operator()(const Map& map) const {
        return map;
    }

private:
    [[noreturn]] static void refuse_member() {
        throw invalid_input("the member is not one of the graph's vertex bundle: pass a property "
                            "map or a function");
    }

    /// Where a class lies in a bundle, which is the same for all. To catch a pointer is the only
    /// way to convert one between two types that are never known at once.
    template <class Class>
    std::ptrdiff_t offset_of(const char* bundle) const {
        try {
            throw_pointer_(bundle);
        } catch (const Class* part) { // NOLINT(misc-throw-by-value-catch-by-reference)
            return reinterpret_cast<const char*>(part) - bundle;
        } catch (const void*) { // NOLINT(misc-throw-by-value-catch-by-reference)
        }
        refuse_member();
    }

    void (*throw_pointer_)(const void*) = nullptr;
    std::function<const void*(const Vertex&)> locate_;
};

} // namespace boost_tww::detail

#endif
