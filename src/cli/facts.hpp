#ifndef BOOST_TWW_SRC_CLI_FACTS_HPP
#define BOOST_TWW_SRC_CLI_FACTS_HPP

#include <boost_tww/units.hpp>

#include <nlohmann/json.hpp>

#include <cstdint>
#include <string>

namespace boost_tww::cli {

/// What an answer says, in the order in which it is printed.
using facts = nlohmann::ordered_json;

/// An exact number in the user's units. One with a fraction is kept as its text, since a double
/// could change it.
facts amount(std::int64_t count, const units& of);

std::string as_json(const facts& value);

/// One value for people: without quotes unless they are needed.
std::string readable_word(const facts& value);

/// The same for a list, which is cut short after a screenful.
std::string readable_list(const facts& values);

/// JSON, or else a line for each fact.
std::string render(const facts& all, bool json);

/// A word as a column of a table.
std::string padded(std::string word);

/// A part from 0 to 1 as a percentage. It is 0 or 100 only if the part is exactly that.
std::string percent(double part);

/// Readable output lists no more than so many vertices.
inline constexpr std::size_t most_listed = 50;

} // namespace boost_tww::cli

#endif
