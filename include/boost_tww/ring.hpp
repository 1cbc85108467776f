#ifndef BOOST_TWW_RING_HPP
#define BOOST_TWW_RING_HPP

namespace boost_tww {

/// A target counts for `share` of its weight if this is the smallest ring with a site.
struct ring {
    double radius;
    double share;
};

} // namespace boost_tww

#endif
