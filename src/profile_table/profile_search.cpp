#include "profile_table/profile_search.hpp"

#include <boost/assert.hpp>

#include <algorithm>
#include <utility>

namespace boost_tww::detail {

profile_search::profile_search(profile_table& table, profile_rules& rules, bool pruning,
                               meter& work)
    : table_(table), rules_(rules), pruning_(pruning), work_(work), writer_(work),
      stack_lease_(work.limits()) {}

void profile_search::ask(profile root, value_type bound, value_type need) {
    BOOST_ASSERT(frames_.empty());
    root_ = table_.find_or_add(root, profile_table::hash(root), bound, writer_);
    if (const profile_entry::knowledge known = root_->known();
        !known.is_exact && (!pruning_ || known.value >= need))
        push(root_, pruning_ ? need : any_value);
}

bool profile_search::run(std::uint64_t until) {
    while (!frames_.empty() && work_.spent() < until)
        step();
    return frames_.empty();
}

void profile_search::push(profile_entry* entry, value_type need) {
    table_.mark_busy(*entry);
    const expansion::level level = stack_.top();
    const value_type left_out = rules_.expand(entry->key(), need, stack_);
    BOOST_ASSERT(left_out < need);
    work_.spend(100 + 30 * entry->key().size() + 10 * (stack_.cells.size() - level.cells));
    look_up_pieces(level);
    if (pruning_)
        std::sort(stack_.branches.data() + level.branches,
                  stack_.branches.data() + stack_.branches.size(),
                  [](const branch& a, const branch& b) {
                      return a.bound != b.bound ? a.bound > b.bound : a.choice < b.choice;
                  });
    frames_.push_back({entry, level, level.branches, 0, std::nullopt, need, left_out});

    const std::size_t bytes = stack_.bytes() + frames_.capacity() * sizeof(frame);
    if (bytes != stack_bytes_)
        stack_lease_.resize(stack_bytes_ = bytes);
}

void profile_search::look_up_pieces(const expansion::level& level) {
    // Asking for all the slots first lets their cache misses overlap.
    for (std::size_t i = level.pieces; i < stack_.pieces.size(); ++i) {
        piece& p = stack_.pieces[i];
        p.hash = profile_table::hash(stack_.key(p));
        table_.prefetch_slot(stack_.key(p), p.hash);
    }
    if (!pruning_)
        return;
    for (std::size_t i = level.branches; i < stack_.branches.size(); ++i) {
        branch& b = stack_.branches[i];
        for (std::uint32_t j = 0; j < b.pieces; ++j) {
            piece& p = stack_.pieces[b.first_piece + j];
            p.entry = table_.find(stack_.key(p), p.hash);
            if (p.entry != nullptr)
                tighten(b, p);
        }
    }
}

/// Returns what it has read of the piece.
profile_entry::knowledge profile_search::tighten(branch& b, piece& p) const {
    const profile_entry::knowledge known = p.entry->known();
    BOOST_ASSERT(!pruning_ || !known.is_exact || known.value <= p.bound);
    if (known.value == no_solution || b.bound == no_solution) {
        b.bound = no_solution;
    } else if (known.is_exact || (pruning_ && known.value < p.bound)) {
        b.bound += known.value - p.bound;
        p.bound = known.value;
    }
    return known;
}

/// Moves the frame's branch behind the others, unless it has been there.
bool profile_search::put_off(frame& f) {
    branch* const current = stack_.branches.data() + f.branch;
    if (std::exchange(current->was_put_off, true))
        return false;
    std::rotate(current, current + 1, stack_.branches.data() + stack_.branches.size());
    f.piece = 0;
    return true;
}

void profile_search::step() {
    frame& f = frames_.back();
    if (table_.is_shared() && f.entry->known().is_exact)
        return pop();
    for (; f.branch < stack_.branches.size(); ++f.branch, f.piece = 0) {
        branch& b = stack_.branches[f.branch];
        const auto promising = [&] {
            return pruning_ ? b.bound >= f.need : b.bound != no_solution;
        };
        for (; f.piece < b.pieces && promising(); ++f.piece) {
            piece& p = stack_.pieces[b.first_piece + f.piece];
            if (p.entry == nullptr)
                p.entry = table_.find_or_add(stack_.key(p), p.hash, p.bound, writer_);
            const profile_entry::knowledge known = tighten(b, p);
            if (known.is_exact || !promising())
                continue;
            // After a push the entry will be exact, or its bound rules this branch out.
            if (!known.is_busy || !put_off(f))
                push(p.entry,
                     pruning_ ? std::max(f.need - (b.bound - p.bound), any_value) : any_value);
            return;
        }
        if (b.bound >= f.need) {
            f.choice = b.choice;
            f.best = b.bound;
            f.need = b.bound + 1;
        } else if (!f.choice) {
            f.best = std::max(f.best, b.bound);
        }
    }
    BOOST_ASSERT_MSG(!pruning_ || !f.choice || f.best <= f.entry->known().value,
                     "a profile beats its bound");
    BOOST_ASSERT(f.best < f.need);
    // That there is no solution is exact too, whatever the branch.
    table_.store(*f.entry, f.best, f.best == no_solution ? 0 : f.choice);
    pop();
}

void profile_search::pop() {
    stack_.pop_to(frames_.back().level);
    frames_.pop_back();
}

/// The gain of a branch plus the optima of its pieces, if the table has them all.
std::optional<value_type> profile_search::exact_value(const branch& b) const {
    value_type value = b.bound;
    for (std::uint32_t j = 0; j < b.pieces; ++j) {
        const piece& p = stack_.pieces[b.first_piece + j];
        const profile key = stack_.key(p);
        const profile_entry* const entry = table_.find(key, profile_table::hash(key));
        if (entry == nullptr || !entry->known().is_exact)
            return std::nullopt;
        value += entry->known().value - p.bound;
    }
    return value;
}

std::vector<cell> profile_search::witness() {
    BOOST_ASSERT(answer().is_exact && answer().value != no_solution);
    std::vector<cell> leaves;
    for (std::vector<const profile_entry*> open{root_}; !open.empty();) {
        const profile_entry& entry = *open.back();
        open.pop_back();
        stack_.pop_to({});
        rules_.expand(entry.key(), entry.known().value, stack_);
        const auto best = std::find_if(stack_.branches.begin(), stack_.branches.end(),
                                       [&](const branch& b) { return b.choice == entry.choice(); });
        BOOST_ASSERT(best != stack_.branches.end() && exact_value(*best) == entry.known().value);
        for (const cell child : {best->left, best->right})
            if (table_.tree().is_leaf(node_of(child)))
                leaves.push_back(child);
        for (std::uint32_t j = 0; j < best->pieces; ++j) {
            const profile key = stack_.key(stack_.pieces[best->first_piece + j]);
            open.push_back(table_.find(key, profile_table::hash(key)));
        }
    }
    return leaves;
}

} // namespace boost_tww::detail
