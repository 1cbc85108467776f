#include <boost_tww/evaluate.hpp>
#include <boost_tww/find_contraction_sequence.hpp>
#include <boost_tww/graph_file.hpp>
#include <boost_tww/vertex_files.hpp>
#include <boost_tww/write_twin_model.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>
#include <sstream>
#include <string>

namespace tww = boost_tww;

namespace {

/// What was read must survive as a sequence and as a model, names included.
void check_round_trip(const tww::graph_file& file) {
    const auto found = tww::find_contraction_sequence(file);
    std::stringstream steps;
    tww::write_sequence(steps, found.sequence, file.names());
    std::stringstream model;
    tww::write_twin_model(model, tww::twin_model(file, found.sequence), file.names());
    const tww::graph_file again(model);
    if (tww::read_sequence(steps, again.names()) != found.sequence ||
        again.edge_count() != file.edge_count())
        std::abort();
}

/// A longer radius reaches no less.
void check_lengths(const tww::graph_file& file) {
    const auto reached = [&](const char* radius) {
        return tww::evaluate(file.within_distance(tww::decimal::parse(radius).value()),
                             tww::problem::dominating_set, {0});
    };
    try {
        if (file.vertex_count() > 0 && reached("0.5") > reached("1"))
            std::abort();
    } catch (const tww::overflow_error&) {
        // The lengths have too many places.
    }
}

} // namespace

/// Bytes are refused or read: in the format that they look like, in one that their length picks,
/// and in the layouts that are read only when asked for.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    tww::read_options options;
    options.max_vertices = 200;
    options.max_bytes = 100'000;
    options.two_sided = size % 5 == 0;
    options.directed = size % 7 == 0;
    if (size % 3 == 0)
        options.edge_values = size % 2 == 0 ? "weight" : "3";
    const std::string bytes(reinterpret_cast<const char*>(data), size);
    using format = tww::graph_format;
    const auto picked =
        static_cast<format>(1 + size % static_cast<std::size_t>(tww::detail::last_format));
    for (const format tried : {format::automatic, picked, format::matrix, format::points,
                               format::geojson, format::tsplib, format::pmed}) {
        std::istringstream in(bytes);
        std::istringstream sites(bytes);
        options.format = tried;
        options.transpose = tried == format::matrix && size % 2 == 0;
        options.sites.reset();
        if (tww::detail::holds_points(tried) && size % 2 == 0)
            options.sites.emplace(sites);
        std::optional<tww::graph_file> file;
        try {
            file.emplace(in, options);
        } catch (const tww::read_error&) {
            continue;
        }
        check_round_trip(*file);
        if (options.edge_values || file->has_points())
            check_lengths(*file);
    }
    return 0;
}
