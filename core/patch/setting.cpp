#include "core/patch/setting.h"

#include "core/time/number.h"

#include <QRegularExpression>

namespace talea {

std::string toText(const std::vector<PatchSetting>& settings) {
    std::string text;
    for (const auto& [name, value] : settings)
        text += (text.empty() ? "" : ", ") + std::string(name.name()) + ": " + toText(value);
    return text;
}

std::optional<std::vector<PatchSetting>> parseSettings(std::string_view text) {
    // No name starts with a digit, so a comma before one is a decimal comma.
    static const QRegularExpression one(
        R"(\G([^\W\d]\w*)\s*[:=]\s*([-+]?(?:\d+(?:[.,]\d+)?|\.\d+)(?:e[-+]?\d{1,2})?)(?:[\s,;]+|$))",
        QRegularExpression::UseUnicodePropertiesOption);
    const QString whole = QString::fromUtf8(text.data(), std::ssize(text)).trimmed();
    std::vector<PatchSetting> settings;
    for (qsizetype at = 0; at < whole.size();) {
        const QRegularExpressionMatch match = one.match(whole, at);
        bool isNumber = false;
        const double value = match.captured(2).replace(',', '.').toDouble(&isNumber);
        if (!isNumber)
            return std::nullopt;
        const Symbol name(match.captured(1).toStdString());
        std::erase_if(settings, [name](const PatchSetting& earlier) { return earlier.name == name; });
        settings.push_back({name, value});
        at = match.capturedEnd();
    }
    return settings;
}

} // namespace talea
