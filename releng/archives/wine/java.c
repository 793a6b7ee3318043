/* Stands in for java.exe: prints the arguments as Windows' C runtime splits them, and the console's code page. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

static const char *setting(const char *name, const char *otherwise) {
    return getenv(name) ? getenv(name) : otherwise;
}

int main(int count, char **arguments) {
    if (count == 2 && strcmp(arguments[1], "-version") == 0) {
        fprintf(stderr, "Picked up JAVA_TOOL_OPTIONS: -Xss2m\n");
        fprintf(stderr, "openjdk version \"%s\" 2025-04-15\n", setting("FAKE_VERSION", "17.0.15"));
        return 0;
    }
    for (int i = 1; i < count; i++) {
        printf("[%s]", arguments[i]);
    }
    printf(" code page %u, input ", GetConsoleOutputCP());
    for (int c = getchar(); c != EOF; c = getchar()) {
        putchar(c);
    }
    return atoi(setting("FAKE_STATUS", "0"));
}
