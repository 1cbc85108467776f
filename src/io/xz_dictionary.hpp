#ifndef BOOST_TWW_SRC_IO_XZ_DICTIONARY_HPP
#define BOOST_TWW_SRC_IO_XZ_DICTIONARY_HPP

#include <string>

namespace boost_tww::detail {

/// Boost's xz filter refuses a dictionary above 100 MB, however little of it the data use. This
/// lowers the size that the blocks ask for to the most that it allows. Data that really reach
/// further back then fail to unpack, and nothing is misread. Returns whether anything has changed.
bool shrink_xz_dictionaries(std::string& packed);

} // namespace boost_tww::detail

#endif
