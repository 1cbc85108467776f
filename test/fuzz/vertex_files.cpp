#include <boost_tww/error.hpp>
#include <boost_tww/vertex_files.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <istream>
#include <optional>
#include <sstream>
#include <string>

/// Bytes are refused, or give as many entries as the graph calls for.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    boost_tww::vertex_names names(3);
    for (const char* const name : {"c", "a b"})
        if (size % 2 == 0)
            names.insert(name);
    boost_tww::read_options options;
    options.max_bytes = 100'000;
    // The length picks the options, so that every byte is still the file's.
    const std::array<std::optional<std::string>, 7> values{
        {std::nullopt, std::nullopt, "1", "3", "Weight", "2=x", "selected="}};
    const std::array<std::optional<std::string>, 5> name_columns{
        {std::nullopt, std::nullopt, "1", "2", "ID"}};
    options.value_column = values[size % values.size()];
    options.name_column = name_columns[size % name_columns.size()];
    if (size % 3 == 0) {
        names = {};
        for (const char* const name : {"L1", "L2", "R2", "R3", "Ra b"})
            names.insert(name);
        names.split_sides();
    }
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
    check([&](std::istream& in) { return read_candidates(in, names, options).values.size(); });
    check([&](std::istream& in) { return read_fixed(in, names, options).values.size(); });
    return 0;
}
