#ifndef BOOST_TWW_WITNESS_HPP
#define BOOST_TWW_WITNESS_HPP

#include <cstddef>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace boost_tww {

/// A list that is copied, and joined to another, in O(1). The entries of a table can then each keep
/// their solution, and share all that those have in common.
template <class Item>
class witness {
public:
    witness() = default;
    explicit witness(Item item) : root_(std::make_shared<node>(std::move(item))) {}

    std::size_t size() const { return root_ ? root_->size : 0; }

    witness& operator+=(const witness& other) {
        root_ = root_ && other.root_ ? std::make_shared<node>(root_, other.root_)
                : root_              ? root_
                                     : other.root_;
        return *this;
    }
    friend witness operator+(witness a, const witness& b) { return a += b; }

    /// In the order in which they were joined.
    std::vector<Item> items() const {
        std::vector<Item> all;
        for (std::vector<const node*> waiting(root_ ? 1 : 0, root_.get()); !waiting.empty();) {
            const node* const next = waiting.back();
            waiting.pop_back();
            if (next->item)
                all.push_back(*next->item);
            else
                waiting.insert(waiting.end(), {next->second.get(), next->first.get()});
        }
        return all;
    }

private:
    /// One item, or two lists.
    struct node {
        explicit node(Item own) : item(std::move(own)) {}
        node(std::shared_ptr<node> a, std::shared_ptr<node> b)
            : size(a->size + b->size), first(std::move(a)), second(std::move(b)) {}
        node(const node&) = delete;
        node& operator=(const node&) = delete;

        /// A list can be as deep as the sequence is long, which recursion would not survive.
        ~node() {
            release(std::move(first));
            release(std::move(second));
        }

        /// Frees what only `next` holds. A rotation moves each first half into the chain of second
        /// ones.
        static void release(std::shared_ptr<node> next) noexcept {
            while (next.use_count() == 1) {
                std::shared_ptr<node> lower = std::move(next->first);
                if (lower.use_count() == 1) {
                    next->first = std::move(lower->second);
                    lower->second = std::move(next);
                    next = std::move(lower);
                } else {
                    next = std::exchange(next->second, nullptr);
                }
            }
        }

        std::size_t size = 1;
        std::optional<Item> item;
        std::shared_ptr<node> first;
        std::shared_ptr<node> second;
    };

    std::shared_ptr<node> root_;
};

} // namespace boost_tww

#endif
