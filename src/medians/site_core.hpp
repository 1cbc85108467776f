#ifndef BOOST_TWW_MEDIANS_SITE_CORE_HPP
#define BOOST_TWW_MEDIANS_SITE_CORE_HPP

#include "medians/growing_chains.hpp"
#include "relaxation/certificate.hpp"
#include "support/random.hpp"

#include <memory>
#include <vector>

namespace boost_tww::detail {

/// A growing part of the candidates of a question for the least distance.
///
/// Where each target has thousands of sites near it, the chains of a few of them have nearly the
/// same multipliers. Those are as true for all the sites, which one pass scores without keeping
/// their links.
class site_core {
public:
    /// Both must outlive it.
    site_core(const resolved_question& q, meter& work);

    std::size_t size() const { return size_; }

    /// Adds some chosen sites, the candidates next to each, and so many more from all over what it
    /// serves.
    void add_around(const std::vector<vertex_id>& chosen, std::size_t spread);

    /// Adds so many of the candidates that a bound for all of them scores highest.
    void add_best(const certificate& proof, std::size_t count);

    /// The question with only these candidates.
    resolved_question question() const;

    /// The bound for all the candidates, at the multipliers of that question's chains.
    certificate certify_all_sites(const growing_chains& core);

private:
    void add(vertex_id site);

    const resolved_question& q_;
    meter& work_;
    std::vector<vertex_id> candidates_;
    std::unique_ptr<site_finder> finder_;
    random_source random_;
    vertex_mask has_;
    std::size_t size_ = 0;
};

} // namespace boost_tww::detail

#endif
