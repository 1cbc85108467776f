#ifndef BOOST_TWW_SRC_MODEL_COVERS_TUNING_HPP
#define BOOST_TWW_SRC_MODEL_COVERS_TUNING_HPP

#include <cstddef>
#include <cstdint>

namespace boost_tww::detail::model_tuning {

/// Vertex cover on a twin model lists the edges among its candidates if they are no more than this.
/// Among more the relaxation is slow and weak, and branching first divides them by their counts.
inline constexpr std::uint32_t few_edges = 30'000;

/// A case of vertex cover on a twin model is halved while its system would take more bytes than
/// this, or than one part in so many of a stated limit. A dive holds several such systems.
inline constexpr std::size_t most_case_bytes = std::size_t{1} << 27;
inline constexpr std::size_t case_memory_divisor = 8;
inline constexpr std::size_t bytes_per_case_edge = 128;

/// Listing and relaxing an edge takes about so much work, with a few branches.
inline constexpr std::int64_t work_per_edge = 1000;

/// The range of the cutoff mostly narrows by itself as the counts do, so its doubt counts for less.
inline constexpr std::int64_t cutoff_doubt_divisor = 3;

/// A pick on a join tree is a pass over it, so a larger k than this is picked in so many batches.
/// As many swaps may follow, to mend what the batches overlooked.
inline constexpr std::uint32_t counted_passes = 128;

} // namespace boost_tww::detail::model_tuning

#endif
