#ifndef BOOST_TWW_SRC_SUPPORT_SIEVE_HPP
#define BOOST_TWW_SRC_SUPPORT_SIEVE_HPP

#include <cstddef>
#include <vector>

namespace boost_tww::detail {

/// `&&` and `||` without their branches.
template <class... Truths>
bool all(Truths... truths) {
    return (static_cast<unsigned>(truths) & ...) != 0;
}
template <class... Truths>
bool any(Truths... truths) {
    return (static_cast<unsigned>(truths) | ...) != 0;
}

/// A reusable list that keeps or drops each item without a branch. Where the test is a coin toss,
/// mispredictions cost more than the rest of the loop.
template <class T>
class sieve {
public:
    void clear() { size_ = 0; }

    void keep_if(bool wanted, const T& item) {
        if (size_ == capacity_) {
            items_.resize(2 * capacity_ + 16);
            capacity_ = items_.size();
        }
        items_[size_] = item;
        size_ += wanted ? 1 : 0;
    }

    T* begin() { return items_.data(); }
    T* end() { return items_.data() + size_; }
    const T* begin() const { return items_.data(); }
    const T* end() const { return items_.data() + size_; }

private:
    std::vector<T> items_;
    std::size_t size_ = 0;
    std::size_t capacity_ = 0;
};

} // namespace boost_tww::detail

#endif
