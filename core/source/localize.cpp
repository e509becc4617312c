#include "core/source/localize.h"

#include <QCoreApplication>

namespace talea {

std::string translateAndFill(const char* pattern, std::initializer_list<MessageArgument> arguments) {
    const std::string translated = QCoreApplication::translate("talea", pattern).toStdString();
    // One pass, so that a "%1" in a user's text stays as it is.
    std::string message;
    for (std::size_t i = 0; i < translated.size(); ++i) {
        const auto index = static_cast<std::size_t>(translated[i + 1] - '1');
        if (translated[i] == '%' && index < arguments.size()) {
            message += std::data(arguments)[index].text;
            ++i;
        } else {
            message += translated[i];
        }
    }
    return message;
}

} // namespace talea
