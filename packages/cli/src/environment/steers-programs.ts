/** The variables with which whoever may write to a store could run code in the child, or spy on it. */
const STEERING = [
  // Where programs, libraries and their start-up files are found.
  "PATH PATHEXT COMSPEC SHELL HOME USERPROFILE ZDOTDIR XDG_\\w+ TMPDIR",
  "LD_\\w+ DYLD_\\w+ GCONV_PATH GLIBC_TUNABLES LOCPATH NLSPATH HOSTALIASES",
  // Shells, and the programs that tools hand over to.
  "ENV BASH_ENV BASH_FUNC_\\w* BASHOPTS SHELLOPTS IFS CDPATH PS[0-4] PROMPT_COMMAND",
  "EDITOR VISUAL PAGER BROWSER LESSOPEN LESSCLOSE SSH_ASKPASS",
  "GIT_(?:SSH|CONFIG|EXEC|EXTERNAL|PROXY|TEMPLATE|SSL)\\w* GIT_(?:ASKPASS|EDITOR|PAGER|DIR)",
  // Runtimes and their package managers.
  "NODE_(?:OPTIONS|PATH|REPL_EXTERNAL_MODULE|COMPILE_CACHE) NPM_CONFIG_\\w+ YARN_\\w+ BUN_OPTIONS",
  "PYTHON(?:PATH|HOME|STARTUP|USERBASE|WARNINGS|INSPECT|BREAKPOINT) PIP_\\w+",
  "PERL5?LIB PERL5(?:OPT|DB) RUBY(?:OPT|LIB) GEM_(?:HOME|PATH) BUNDLE_GEMFILE",
  "_?JAVA_(?:TOOL_)?OPT(?:ION)?S JDK_JAVA_OPTIONS JAVA_HOME CLASSPATH",
  "PHPRC PHP_INI_SCAN_DIR LUA_(?:INIT|C?PATH)\\w* DOTNET_STARTUP_HOOKS COR(?:ECLR)?_\\w*PROFIL\\w+ GOFLAGS",
  // Whom a connection trusts, and through whom it goes.
  "NODE_(?:EXTRA_CA_CERTS|TLS_REJECT_UNAUTHORIZED) OPENSSL_(?:CONF|MODULES|ENGINES) SSLKEYLOGFILE",
  "SSL_CERT_(?:FILE|DIR) (?:CURL|REQUESTS|AWS)_CA_BUNDLE AWS_CONFIG_FILE (?:HTTPS?|ALL)_PROXY",
];

const PATTERN = new RegExp(`^(?:${STEERING.join("|").replaceAll(" ", "|")})$`);

/** Whether a variable, in capitals, decides what code a program runs or whom it trusts. */
export function steersPrograms(name: string): boolean {
  return PATTERN.test(name);
}
