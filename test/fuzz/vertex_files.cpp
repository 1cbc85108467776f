#include <boost_tww/error.hpp>
#include <boost_tww/vertex_files.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <istream>
#include <sstream>

/// Bytes are refused, or give as many entries as the graph calls for.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    boost_tww::vertex_names names(3);
    for (const char* const name : {"c", "a b"})
        if (size % 2 == 0)
            names.insert(name);
    boost_tww::read_options options;
    options.max_bytes = 100'000;
    const auto check = [&](const auto& entries_in) {
        std::istringstream in({reinterpret_cast<const char*>(data), size});
        try {
            if (entries_in(in) != names.size())
                std::abort();
        } catch (const boost_tww::read_error&) {
            // That is an answer too.
        }
    };
    check([&](std::istream& in) { return read_sequence(in, names, options).size() + 1; });
    check([&](std::istream& in) { return read_weights(in, names, options).values.size(); });
    check([&](std::istream& in) { return read_decimal_weights(in, names, options).values.size(); });
    check([&](std::istream& in) { return read_costs(in, names, {}, options).values.size(); });
    check([&](std::istream& in) { return read_vertex_set(in, names, options).values.size(); });
    return 0;
}
