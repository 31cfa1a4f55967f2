#include "support/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

namespace larmor {

void use_language(const std::string& code) {
    QCoreApplication* application = QCoreApplication::instance();
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    const QLocale locale = code.empty() ? QLocale::system() : QLocale(QString::fromStdString(code));
    QLocale::setDefault(locale);
    if (locale.uiLanguages().value(0).startsWith("en")) return;
    const auto install = [&](const QString& catalogue, const QString& directory) {
        auto* translator = new QTranslator(application);
        return translator->load(locale, catalogue, "_", directory) &&
               QCoreApplication::installTranslator(translator);
    };
    if (install("larmor", ":/translations"))
        install("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
}

}  // namespace larmor
