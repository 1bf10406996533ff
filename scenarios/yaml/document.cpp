#include "scenarios/yaml/document.hpp"

#include "scenarios/text/limits.hpp"
#include "scenarios/text/text_file.hpp"
#include "scenarios/text/words.hpp"
#include "scenarios/yaml/decimal_commas.hpp"
#include "scenarios/yaml/open_quote.hpp"

#include <boost/algorithm/string/replace.hpp>
#include <fmt/format.h>
#include <yaml-cpp/emitter.h>
#include <yaml-cpp/eventhandler.h>
#include <yaml-cpp/exceptions.h>
#include <yaml-cpp/parser.h>

#include <algorithm>
#include <map>
#include <optional>
#include <sstream>
#include <utility>

namespace takt {
namespace {

/// Builds the tree from yaml-cpp's events. Its own YAML::Node would take repeated keys and endless aliases.
class TreeBuilder final : public YAML::EventHandler {
public:
    TreeBuilder(std::string_view text, const std::string& file)
        : text_(text), source_(std::make_shared<const std::string>(file)) {}

    Node finish() {
        mistakes_.throw_if_any();
        root_.source = source_;
        return std::move(root_);
    }

    Node node_at(const YAML::Mark& mark, Node::Kind kind = Node::Kind::null) const {
        return {.kind = kind, .source = source_, .line = source_->starts_with("--") ? 0 : mark.line + 1};
    }

    void OnDocumentStart(const YAML::Mark& mark) override {
        if (++documents_ > 2) { // also ends yaml-cpp's endless empty documents after a stray comma
            refuse_second_document(node_at(mark));
        }
    }
    void OnDocumentEnd() override {}
    void OnNull(const YAML::Mark& mark, YAML::anchor_t anchor) override { add_leaf(node_at(mark), anchor); }
    void OnScalar(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor, const std::string& text) override {
        Node node = node_at(mark, Node::Kind::scalar);
        if (const auto opening = runaway_quote(text_, mark.pos)) {
            throw InputError(node.mistake(
                fmt::format("the quote that opens {} is not closed on this line, and swallows what follows",
                            quote(*opening)),
                "Close it"));
        }
        node.text = printable(text);
        if (node.text != text) { // yaml-cpp would write it back as something else
            mistakes_.add(node.mistake(quote(node.text) + " has a character that is not text", "Remove it"));
        }
        if (!open_.empty() && open_.back().node.is_list()) {
            open_.back().commas.see(node, mark.pos);
        }
        add_leaf(std::move(node), anchor);
    }
    void OnAlias(const YAML::Mark& mark, YAML::anchor_t anchor) override {
        const auto found = anchors_.find(anchor);
        if (found == anchors_.end()) {
            throw InputError(node_at(mark).mistake("an alias stands inside its own anchor", "Write the value out"));
        }
        charge(found->second, open_.size(), node_at(mark));
        attach(found->second, YAML::NullAnchor);
    }
    void OnSequenceStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                         YAML::EmitterStyle::value) override {
        open(node_at(mark, Node::Kind::list), anchor);
    }
    void OnMapStart(const YAML::Mark& mark, const std::string&, YAML::anchor_t anchor,
                    YAML::EmitterStyle::value) override {
        open(node_at(mark, Node::Kind::map), anchor);
    }
    void OnSequenceEnd() override { close(); }
    void OnMapEnd() override { close(); }

private:
    struct Open {
        Node node;
        YAML::anchor_t anchor;
        std::optional<Node> key;          ///< of a map, waiting for its value
        std::map<std::string, int> lines; ///< of the keys so far
        std::vector<Node> merged;         ///< items from `<<`, which the map's own keys override
        DecimalCommas commas;
    };

    [[noreturn]] static void refuse_second_document(const Node& place) {
        throw InputError(place.mistake("there is more text after the end of the YAML document",
                                       "Remove the `---` line or the stray character"));
    }

    /// Counts a tree against the limits before it is stored or copied. Long text counts as several values.
    void charge(const Node& node, std::size_t depth, const Node& place) {
        constexpr std::size_t bytes_per_node = 64;
        nodes_ += 1 + (node.key.size() + node.text.size()) / bytes_per_node;
        if (depth > limits::yaml_depth) {
            throw InputError(place.mistake(fmt::format("values are nested more than {} deep", limits::yaml_depth),
                                           "Check the brackets and the indentation"));
        }
        if (nodes_ > limits::yaml_nodes) {
            throw InputError(place.mistake(
                fmt::format("there are more than {} values, with aliases expanded", limits::yaml_nodes), "Use fewer"));
        }
        for (const Node& item : node.items) {
            charge(item, depth + 1, place);
        }
    }

    void add_leaf(Node node, YAML::anchor_t anchor) {
        charge(node, open_.size(), node);
        attach(std::move(node), anchor);
    }

    void open(Node node, YAML::anchor_t anchor) {
        charge(node, open_.size(), node);
        open_.push_back({std::move(node), anchor});
    }

    void close() {
        Open done = std::move(open_.back());
        open_.pop_back();
        if (const auto doubt = done.commas.doubt()) {
            mistakes_.add(*doubt);
        }
        for (Node& item : done.merged) {
            if (done.lines.emplace(item.key, item.line).second) {
                done.node.items.push_back(std::move(item));
            }
        }
        attach(std::move(done.node), done.anchor);
    }

    void attach(Node node, YAML::anchor_t anchor) {
        if (anchor != YAML::NullAnchor) {
            charge(node, 0, node);
            anchors_[anchor] = node;
        }
        if (open_.empty()) {
            if (documents_ == 1) {
                root_ = std::move(node);
            } else if (!node.is_null()) {
                refuse_second_document(node);
            }
        } else if (open_.back().node.is_list()) {
            open_.back().node.items.push_back(std::move(node));
        } else if (!open_.back().key) {
            open_.back().key = std::move(node);
        } else {
            add_item(open_.back(), *std::exchange(open_.back().key, std::nullopt), std::move(node));
        }
    }

    void add_item(Open& map, const Node& key, Node value) {
        if (!key.is_scalar()) {
            mistakes_.add(key.mistake("a key must be a word", "Write `key: value`"));
        } else if (key.text.size() > limits::key_bytes) {
            mistakes_.add(
                key.mistake(fmt::format("the key {} is longer than {} bytes", quote(key.text), limits::key_bytes),
                            "Shorten it, or look for a quote that is not closed"));
        } else if (key.text == "<<" && value.is_map()) {
            std::ranges::move(value.items, std::back_inserter(map.merged));
        } else if (key.text == "<<" && value.is_list()) {
            for (Node& item : value.items) {
                add_item(map, key, std::move(item));
            }
        } else if (const auto [first, fresh] = map.lines.emplace(key.text, key.line); !fresh) {
            mistakes_.add(
                key.mistake(fmt::format("the key {} is repeated", quote(key.text)),
                            key.line > 0 ? fmt::format("Keep this or the one on line {}", first->second) : "Keep one"));
        } else {
            value.key = key.text;
            value.line = key.line;
            map.node.items.push_back(std::move(value));
        }
    }

    std::string_view text_;
    std::shared_ptr<const std::string> source_;
    std::vector<Open> open_;
    std::map<YAML::anchor_t, Node> anchors_;
    Node root_;
    Mistakes mistakes_;
    std::size_t nodes_ = 0;
    int documents_ = 0;
};

void feed(const std::string& text, TreeBuilder& builder) {
    std::istringstream stream(text);
    for (YAML::Parser parser(stream); parser.HandleNextDocument(builder);) {
    }
}

/// yaml-cpp names the end of the file. With either kind of quote closed for it, the builder can name the start.
void refuse_at_opening_quote(const std::string& text, const std::string& file) {
    try {
        TreeBuilder builder(text, file);
        feed(text + "' #\"", builder);
    } catch (const YAML::Exception&) {
        return;
    }
}

/// yaml-cpp leaves text bare that would start or end a document at the head of a line.
void emit_text(YAML::Emitter& out, const std::string& text) {
    out << (text.starts_with("---") || text.starts_with("...") ? YAML::DoubleQuoted : YAML::Auto) << text;
}

void emit(YAML::Emitter& out, const Node& node, bool one_line) {
    if (node.is_null()) {
        out << YAML::Null;
    } else if (node.is_scalar()) {
        emit_text(out, node.text);
    } else {
        const bool flat = std::ranges::all_of(node.items, [](const Node& item) { return item.items.empty(); });
        out << (one_line || flat ? YAML::Flow : YAML::Block) << (node.is_map() ? YAML::BeginMap : YAML::BeginSeq);
        for (const Node& item : node.items) {
            if (node.is_map()) {
                emit_text(out << YAML::Key, item.key);
                out << YAML::Value;
            }
            emit(out, item, one_line);
        }
        out << (node.is_map() ? YAML::EndMap : YAML::EndSeq);
    }
}

std::string emitted(const Node& node, bool one_line) {
    YAML::Emitter out;
    emit(out, node, one_line);
    return out.c_str();
}

} // namespace

const Node* Node::find(std::string_view name) const {
    const auto found = std::ranges::find(items, name, &Node::key);
    return is_map() && found != items.end() ? &*found : nullptr;
}

Node* Node::find(std::string_view name) {
    return const_cast<Node*>(std::as_const(*this).find(name));
}

Mistake Node::mistake(std::string cause, std::string fix) const {
    return {file(), line, std::move(cause), std::move(fix)};
}

Node parse_yaml(const std::string& text, const std::string& file) {
    if (text.size() > limits::yaml_bytes) {
        throw InputError(Mistake{file, 0, fmt::format("it is longer than {} bytes", limits::yaml_bytes), "Shorten it"});
    }
    TreeBuilder builder(text, file);
    try {
        feed(text, builder);
    } catch (const YAML::Exception& error) {
        if (error.msg == YAML::ErrorMsg::EOF_IN_SCALAR) {
            refuse_at_opening_quote(text, file);
        }
        throw InputError(
            builder.node_at(error.mark)
                .mistake(
                    "this is not valid YAML: " + printable(error.msg),
                    error.msg == YAML::ErrorMsg::CHAR_IN_BLOCK
                        ? R"(Put a value that starts with > or | in quotes, like ">= 95%")"
                        : "Check the brackets, the quotes and the indentation (spaces, not tabs) here and just above"));
    }
    return builder.finish();
}

Node load_yaml(const std::filesystem::path& path) {
    std::string text = read_text_file(path, limits::yaml_bytes);
    boost::replace_all(text, "\u00A0", " "); // text copied from a web page has them, and YAML takes them for letters
    return parse_yaml(text, path.string());
}

std::string to_yaml(const Node& node) {
    return emitted(node, false) + "\n";
}

std::string to_line(const Node& node) {
    return node.is_scalar() ? node.text : emitted(node, true);
}

} // namespace takt
