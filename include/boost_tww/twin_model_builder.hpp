#ifndef BOOST_TWW_TWIN_MODEL_BUILDER_HPP
#define BOOST_TWW_TWIN_MODEL_BUILDER_HPP

#include <boost_tww/twin_model.hpp>

namespace boost_tww {

/// Makes a twin model without an edge list. It starts from single vertices; a part is named by
/// the vertex that was kept each time it grew. A call that throws `invalid_input` changes nothing.
class twin_model_builder {
public:
    explicit twin_model_builder(std::size_t vertices);
    twin_model_builder(twin_model_builder&&) noexcept;
    twin_model_builder& operator=(twin_model_builder&&) noexcept;
    ~twin_model_builder();

    /// Joins every vertex of the part u to every vertex of the part v.
    /// Throws if an edge already runs between them.
    twin_model_builder& join(std::size_t u, std::size_t v);

    /// Merges the part `removed` into the part `kept`.
    twin_model_builder& merge(std::size_t kept, std::size_t removed);

    /// Throws unless all vertices are merged into one part. The builder is empty afterwards.
    twin_model build();

private:
    struct state;
    state& current();

    std::unique_ptr<state> state_;
};

} // namespace boost_tww

#endif
