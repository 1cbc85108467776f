#include "io/xml_encoding.hpp"

#include "io/encoding.hpp"
#include "support/text.hpp"

#include <algorithm>
#include <cstddef>

namespace boost_tww::detail {

namespace {

struct code_page {
    std::string_view names;         ///< As `bare_encoding_name` spells them.
    std::u16string_view upper_half; ///< The characters of the bytes from 0x80 on.
};

constexpr code_page code_pages[] = {
    {"iso88592 latin2", u"\200\201\202\203\204\205\206\207\210\211\212\213\214\215\216\217"
                        u"\220\221\222\223\224\225\226\227\230\231\232\233\234\235\236\237"
                        u"\u00a0Ą˘Ł¤ĽŚ§¨ŠŞŤŹ\u00adŽŻ"
                        u"°ą˛ł´ľśˇ¸šşťź˝žż"
                        u"ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎ"
                        u"ĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß"
                        u"ŕáâăäĺćçčéęëěíîď"
                        u"đńňóôőö÷řůúűüýţ˙"},
    {"iso885915 latin9", u"\200\201\202\203\204\205\206\207\210\211\212\213\214\215\216\217"
                         u"\220\221\222\223\224\225\226\227\230\231\232\233\234\235\236\237"
                         u"\u00a0¡¢£€¥Š§š©ª«¬\u00ad®¯"
                         u"°±²³Žµ¶·ž¹º»ŒœŸ¿"
                         u"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ"
                         u"ÐÑÒÓÔÕÖ×ØÙÚÛÜÝÞß"
                         u"àáâãäåæçèéêëìíîï"
                         u"ðñòóôõö÷øùúûüýþÿ"},
    {"windows1250 cp1250", u"€\201‚\203„…†‡\210‰Š‹ŚŤŽŹ"
                           u"\220‘’“”•–—\230™š›śťžź"
                           u"\u00a0ˇ˘Ł¤Ą¦§¨©Ş«¬\u00ad®Ż"
                           u"°±˛ł´µ¶·¸ąş»Ľ˝ľż"
                           u"ŔÁÂĂÄĹĆÇČÉĘËĚÍÎĎ"
                           u"ĐŃŇÓÔŐÖ×ŘŮÚŰÜÝŢß"
                           u"ŕáâăäĺćçčéęëěíîď"
                           u"đńňóôőö÷řůúűüýţ˙"},
    {"windows1251 cp1251", u"ЂЃ‚ѓ„…†‡€‰Љ‹ЊЌЋЏ"
                           u"ђ‘’“”•–—\230™љ›њќћџ"
                           u"\u00a0ЎўЈ¤Ґ¦§Ё©Є«¬\u00ad®Ї"
                           u"°±Ііґµ¶·ё№є»јЅѕї"
                           u"АБВГДЕЖЗИЙКЛМНОП"
                           u"РСТУФХЦЧШЩЪЫЬЭЮЯ"
                           u"абвгдежзийклмноп"
                           u"рстуфхцчшщъыьэюя"}};

std::string bare_encoding_name(std::string_view encoding) {
    std::string name = lower_case(encoding);
    name.erase(
        std::remove_if(name.begin(), name.end(), [](char c) { return c == '-' || c == '_'; }),
        name.end());
    return name;
}

} // namespace

std::string_view declared_encoding(std::string_view bytes) {
    if (!starts_with(bytes, "<?xml"))
        return {};
    std::string_view rest = bytes.substr(0, bytes.find('>'));
    const std::size_t opening = rest.find_first_of("\"'", rest.find("encoding"));
    if (opening == std::string_view::npos)
        return {};
    rest.remove_prefix(opening + 1);
    const std::string_view encoding = rest.substr(0, rest.find_first_of("\"'"));
    return starts_with(bare_encoding_name(encoding), "utf") ? std::string_view() : encoding;
}

std::optional<std::string> from_declared_encoding(std::string_view bytes,
                                                  std::string_view encoding) {
    const std::string name = bare_encoding_name(encoding);
    // As browsers do, since text that claims Latin-1 or ASCII is mostly written under Windows.
    if (is_one_of(name, "iso88591 latin1 ascii usascii windows1252 cp1252"))
        return from_windows_1252(bytes);
    for (const code_page& page : code_pages) {
        if (!is_one_of(name, page.names))
            continue;
        std::string text;
        for (const char c : bytes) {
            const unsigned byte = static_cast<unsigned char>(c);
            append_utf8(text, byte < 0x80 ? byte : page.upper_half.at(byte - 0x80));
        }
        return text;
    }
    return std::nullopt;
}

} // namespace boost_tww::detail
