#include <boost_tww/parse_formula.hpp>

#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <optional>

/// Text is refused, or prints as text that parses to the same formula.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::optional<boost_tww::formula> parsed;
    try {
        parsed = boost_tww::parse_formula({reinterpret_cast<const char*>(data), size});
    } catch (const boost_tww::formula_error&) {
        return 0;
    }
    if (boost_tww::parse_formula(to_string(*parsed)) != *parsed)
        std::abort();
    return 0;
}
