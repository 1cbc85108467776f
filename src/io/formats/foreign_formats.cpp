#include "io/formats/readers.hpp"

#include <algorithm>
#include <set>
#include <vector>

namespace boost_tww::detail {

namespace {

/// So many lines show a format's shape.
constexpr int sampled_lines = 200;

std::vector<std::string_view> words_of(std::string_view line) {
    std::vector<std::string_view> words;
    while (!trimmed(line).empty())
        words.push_back(take_word(line));
    return words;
}

bool is_json(const text_file& file) {
    const std::string line = opening_line(file);
    std::string_view rest = line;
    const std::string_view word = take_word(rest);
    return word == "[" || word == "{" || starts_with(word, "{\"") || starts_with(word, "[[") ||
           starts_with(word, "[{");
}

bool is_ucinet(const text_file& file) {
    const std::string line = opening_line(file);
    const std::vector<std::string_view> words = words_of(line);
    return !words.empty() && is_one_of(words[0], "dl dl,") &&
           (words.size() == 1 || line.find('=') != std::string::npos ||
            (words.size() > 2 && is_one_of(words[1], "n nr")));
}

bool is_digraph6(const text_file& file) {
    const std::string line = opening_line(file);
    return starts_with(line, ">>digraph6") ||
           (starts_with(line, "&") && line.find_first_of(" \t,;|") == std::string::npos);
}

/// Nodes, a line with nothing but #, and edges between those nodes.
bool is_tgf(const text_file& file) {
    if (file.text().find("\n#") == std::string_view::npos)
        return false;
    std::set<std::string_view> nodes;
    line_reader lines(file);
    while (lines.next_content("") && lines.line() != "#") {
        std::string_view rest = lines.line();
        if (rest[0] == '#' || !nodes.insert(take_word(rest)).second)
            return false;
    }
    if (nodes.empty() || lines.line() != "#")
        return false;
    std::string_view rest = lines.next_content("") ? lines.line() : "";
    return nodes.count(take_word(rest)) != 0 && nodes.count(take_word(rest)) != 0;
}

/// "# vertex", and then one neighbour on each line, perhaps with a weight.
bool is_lgl(const text_file& file) {
    line_reader lines(file);
    std::set<std::string_view> heads;
    std::set<std::string_view> neighbours;
    bool has_names = false; // where an edge list would have its second end
    bool has_weights = false;
    for (int line = 0; line < sampled_lines && lines.next_content(""); ++line) {
        const std::vector<std::string_view> words = words_of(lines.line());
        if (words.size() > 2 || words[0].find_first_of(",;|") != std::string_view::npos)
            return false;
        if (words[0] == "#" && words.size() == 2) {
            heads.insert(words[1]);
        } else if (heads.empty() || (words.size() == 2 && !is_number(words[1]))) {
            return false;
        } else {
            neighbours.insert(words[0]);
            has_names = has_names || !is_number(words[0]);
            has_weights = has_weights || words.size() == 2;
        }
    }
    const bool heads_recur = std::any_of(heads.begin(), heads.end(), [&](std::string_view head) {
        return neighbours.count(head) != 0;
    });
    return !neighbours.empty() &&
           (!has_weights || (heads.size() > 1 && (heads_recur || has_names)));
}

/// A count, and for each area a line "name degree" and a line with that many neighbours.
bool is_gal(const text_file& file) {
    line_reader lines(file);
    lines.next_content("#%");
    const std::vector<std::string_view> header = words_of(lines.line());
    const std::uint64_t areas = header.size() == 1 ? whole_number(header[0]).value_or(0)
                                : header.size() >= 2 && header[0] == "0"
                                    ? whole_number(header[1]).value_or(0)
                                    : 0;
    for (std::uint64_t area = 0; area < areas; ++area) {
        const std::vector<std::string_view> head =
            lines.next_content("") ? words_of(lines.line()) : header;
        if (head.size() != 2 || !whole_number(head[1]))
            return false;
        if (head[1] != "0" &&
            (!lines.next_content("") || whole_number(head[1]) != words_of(lines.line()).size()))
            return false;
    }
    return areas > 1 && !lines.next_content("");
}

struct foreign_format {
    const char* name;
    std::string_view extensions;
    std::string_view banner; // how the first line starts
    bool (*fits)(const text_file&);
};

constexpr foreign_format foreign_formats[] = {
    {"JSON", ".json .cyjs", "", is_json},
    {"UCINET DL", ".dl", "", is_ucinet},
    {"GDF", ".gdf", "nodedef>", nullptr},
    {"digraph6", ".d6", "", is_digraph6},
    {"TGF, the Trivial Graph Format", ".tgf", "", is_tgf},
    {"LGL", ".lgl", "", is_lgl},
    {"GAL, a file of spatial weights", ".gal", "", is_gal},
    {"a hypergraph of hMETIS", ".hgr", "", nullptr},
    {"LEDA", ".lgr .gw", "leda.graph", nullptr},
    {"SteinLib's STP", ".stp", "33d32945", nullptr},
    {"Tulip's TLP", ".tlp", "(tlp", nullptr},
    {"Netdraw's VNA", ".vna", "*node data", nullptr},
};

} // namespace

void refuse_foreign_formats(const text_file& file) {
    const std::string extension = file.extension();
    const std::string opening = opening_line(file);
    for (const foreign_format& f : foreign_formats)
        if (is_one_of(extension, f.extensions) ||
            (!f.banner.empty() && starts_with(opening, f.banner)) ||
            (f.fits != nullptr && f.fits(file)))
            file.fail(0, std::string("this looks like ") + f.name +
                             ", which is not supported: save the graph as GraphML, or with one "
                             "edge in each row");
}

} // namespace boost_tww::detail
