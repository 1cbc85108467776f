#include "bench.hpp"
#include "support/random.hpp"

#include <boost_tww/graph_file.hpp>

#include <filesystem>
#include <fstream>
#include <random>
#include <string>

namespace bench {

void reading_speed() {
    struct style {
        const char* name;
        const char* header;
        const char* before;
        const char* between;
    };
    const style styles[] = {
        {"PACE", "p tww 200000 4000000\n", "", " "},
        {"Matrix Market",
         "%%MatrixMarket matrix coordinate pattern general\n200000 200000 4000000\n", "", " "},
        {"edge list", "", "", " "},
        {"CSV with names", "from,to\n", "person", ",person"}};
    const std::filesystem::path path = std::filesystem::temp_directory_path() /
                                       ("tww_bench_" + std::to_string(std::random_device()()));
    row("format", "megabytes", "megabytes a second");
    for (const style& s : styles) {
        tww::detail::random_source random;
        std::ofstream out(path);
        out << s.header;
        for (int edge = 0; edge < 4'000'000; ++edge)
            out << s.before << 1 + edge / 20 << s.between << 1 + random.below(200'000) << '\n';
        out.close();
        const double megabytes = static_cast<double>(std::filesystem::file_size(path)) / 1e6;
        row(s.name, megabytes, megabytes / seconds([&] { const tww::graph_file file(path); }));
    }
    std::filesystem::remove(path);
}

} // namespace bench
