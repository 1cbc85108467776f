#ifndef BOOST_TWW_MEDIANS_GROWING_CHAINS_HPP
#define BOOST_TWW_MEDIANS_GROWING_CHAINS_HPP

#include "graph/site_finder.hpp"
#include "medians/chain_system.hpp"
#include "problem/resolved_question.hpp"

#include <memory>
#include <vector>

namespace boost_tww::detail {

/// The chain system of a question for the least distance. Each chain has only as many links as have
/// been needed so far, so all pairs are formed only where a few sites serve nearly all targets.
class growing_chains {
public:
    /// A target that must be reached pays `forfeit` if it is not, which is more than some solution
    /// pays in all. About `picks` sites will be chosen. The question and the meter must outlive it.
    growing_chains(const resolved_question& q, value_type forfeit, std::size_t picks, meter& work);

    /// The system of a question's candidates and allowance, without any chains.
    static chain_system sites_of(const resolved_question& q);

    /// The links that a chain starts with.
    static std::size_t first_links(std::size_t sites, std::size_t picks);

    /// About those that all chains of a question start with.
    static std::uint64_t all_first_links(const resolved_question& q, std::size_t picks) {
        return std::uint64_t{q.input->graph->order()} * first_links(q.candidates().size(), picks);
    }

    chain_system system;

    /// Whether a chain's end is what the target really pays without any of its sites.
    bool is_whole(std::size_t t) const { return system.chains[t].end == targets_[t].most; }

    vertex_id target_of(std::size_t t) const { return targets_[t].vertex; }

    /// Gives a chain further links. It is not whole.
    void lengthen(std::size_t t);

    /// The same until its end is above a payment, or it is whole.
    void lengthen_beyond(std::size_t t, double payment);

    /// Drops the other sites for good, and numbers these anew.
    void keep_only(const std::vector<char>& is_kept);

    /// The sites that are among some vertices.
    std::vector<item_id> sites_among(const std::vector<vertex_id>& vertices) const;

private:
    struct target {
        vertex_id vertex;
        value_type most;       // that it can pay: to a fixed site, or for being unreached
        std::size_t asked = 0; // so many of its nearest candidates have been looked at
    };

    void list_targets(value_type forfeit);
    void link_from_sites(std::size_t count);
    void link(std::size_t t, const std::vector<near_site>& nearest, std::size_t asked);

    const resolved_question& q_;
    meter& work_;
    std::vector<vertex_id> candidates_; // in rising order
    std::vector<item_id> site_of_;      // by the place among those
    std::vector<target> targets_;
    std::unique_ptr<site_finder> finder_;
};

} // namespace boost_tww::detail

#endif
