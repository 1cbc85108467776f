#include "counting/elimination.hpp"

#include "counting/tuning.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <cmath>
#include <vector>

namespace boost_tww::detail {

namespace {

class eliminator {
public:
    eliminator(count_network& net, count_joiner& joiner, row_limit limit, meter& work)
        : net_(net), joiner_(joiner), limit_(limit), work_(work), guesses_(net.nodes.size(), stale),
          seen_(net.nodes.size()) {
        work.spend(4 * net.nodes.size());
        for (vertex_id v = 0; v < net.nodes.size(); ++v)
            if (!net.nodes[v].tables.empty())
                open_.push_back(v);
    }

    void run(std::size_t nodes_left) {
        const double most =
            limit_.is_beam ? endless_loss : std::log2(static_cast<double>(limit_.rows));
        for (double level = 0; goes_on(nodes_left);) {
            const double least = pass(level, nodes_left);
            if (least >= most)
                break;
            level = std::min(least + count_tuning::level_step, most);
        }
        if (net_.is_hopeless())
            return;
        join_closed();
        net_.compact();
    }

private:
    static constexpr double stale = -1;

    struct sighting {
        std::size_t tables = 0;
        double most = 0;
        double sum = 0;
    };

    bool goes_on(std::size_t nodes_left) const {
        return !net_.is_hopeless() && net_.open_nodes > nodes_left &&
               failures_ <= count_tuning::most_failures + successes_ / 4;
    }

    /// Closes the nodes whose guess is within a level. Returns the least guess that it has seen.
    double pass(double level, std::size_t nodes_left) {
        double least = endless_loss;
        work_.spend(4 * open_.size());
        for (const vertex_id v : open_) {
            if (net_.nodes[v].tables.empty() || !goes_on(nodes_left))
                continue;
            if (guesses_[v] == stale)
                guesses_[v] = guess(v);
            least = std::min(least, guesses_[v]);
            if (guesses_[v] > level)
                continue;
            const bool is_closed = close(v);
            BOOST_ASSERT(!is_closed || net_.is_hopeless() || net_.nodes[v].tables.empty());
            ++(is_closed ? successes_ : failures_);
            if (!is_closed)
                guesses_[v] = endless_loss;
        }
        const auto is_closed = [&](vertex_id v) { return net_.nodes[v].tables.empty(); };
        open_.erase(std::remove_if(open_.begin(), open_.end(), is_closed), open_.end());
        return least;
    }

    /// The logarithm of the rows that closing a node leaves. Each table spreads its own over its
    /// columns. Where columns meet, their bits agree and only their counts add something.
    double guess(vertex_id v) {
        for (const std::uint32_t place : net_.nodes[v].tables) {
            const count_table& table = net_.tables[place];
            work_.spend(30 + 10 * table.columns.size());
            double states = 0;
            for (const count_column& column : table.columns)
                states += weight_of(column);
            const double each = std::log2(static_cast<double>(table.rows.size())) / states;
            for (const count_column& column : table.columns) {
                sighting& seen = seen_[column.node];
                if (seen.tables++ == 0)
                    touched_.push_back(column.node);
                seen.most = std::max(seen.most, each * weight_of(column));
                seen.sum += each * weight_of(column);
            }
        }
        double sum = 0;
        for (const vertex_id other : touched_)
            if (const sighting seen = std::exchange(seen_[other], {});
                seen.tables < net_.nodes[other].tables.size())
                sum += seen.most +
                       count_tuning::meeting_share * std::min(seen.sum - seen.most, seen.most);
        touched_.clear();
        return sum;
    }

    static double weight_of(const count_column& column) {
        return static_cast<double>(std::min<std::size_t>(column.states.size(), 6));
    }

    bool close(vertex_id v) {
        const auto is_larger = [&](std::uint32_t a, std::uint32_t b) {
            return std::pair(net_.tables[a].rows.size(), a) >
                   std::pair(net_.tables[b].rows.size(), b);
        };
        std::vector<std::uint32_t>& heap = heap_ = net_.nodes[v].tables;
        std::make_heap(heap.begin(), heap.end(), is_larger);
        const auto pop = [&] {
            if (heap.empty())
                return count_joiner::no_table;
            std::pop_heap(heap.begin(), heap.end(), is_larger);
            const std::uint32_t smallest = heap.back();
            heap.pop_back();
            return smallest;
        };
        while (!heap.empty() && !net_.is_hopeless()) {
            const std::uint32_t left = pop();
            const std::uint32_t right = pop();
            if (!joiner_.join(net_, left, right, limit_))
                return false;
            for (const count_column& column : net_.tables[left].columns) {
                guesses_[column.node] = stale;
                if (column.node == v) {
                    heap.push_back(left);
                    std::push_heap(heap.begin(), heap.end(), is_larger);
                }
            }
        }
        return true;
    }

    /// Tables without columns differ only in their numbers of sites, so they always fit.
    void join_closed() {
        const row_limit any{count_tuning::no_row_limit};
        std::uint32_t first = count_joiner::no_table;
        for (std::uint32_t place = 0; place < net_.tables.size() && !net_.is_hopeless(); ++place)
            if (net_.tables[place].columns.empty() && !net_.tables[place].rows.empty()) {
                if (first == count_joiner::no_table)
                    first = place;
                else
                    joiner_.join(net_, first, place, any);
            }
    }

    count_network& net_;
    count_joiner& joiner_;
    row_limit limit_;
    meter& work_;
    std::vector<double> guesses_;
    std::vector<sighting> seen_;
    std::vector<vertex_id> open_;
    std::vector<vertex_id> touched_;
    std::vector<std::uint32_t> heap_;
    std::size_t successes_ = 0;
    std::size_t failures_ = 0;
};

} // namespace

void eliminate(count_network& net, count_joiner& joiner, row_limit limit, meter& work,
               std::size_t nodes_left) {
    eliminator(net, joiner, limit, work).run(nodes_left);
    BOOST_ASSERT(net.is_hopeless() || !net.is_solved() || net.tables.size() <= 1);
}

} // namespace boost_tww::detail
