// Timefold 2.x needs JDK 21. This looks at the running JDK, at those that the environment names, and at their neighbours.
def running = new File(System.getProperty('java.home')).canonicalFile
def named = System.getenv().findAll { it.key ==~ /(JAVA|JDK).*HOME.*/ }.values().collect { new File(it) }
def neighbours = running.parentFile.listFiles()?.toList() ?: []
// On macOS a JDK's home is <jdk>/Contents/Home.
def bundles = running.name == 'Home' ? running.parentFile.parentFile.parentFile.listFiles().collect { new File(it, 'Contents/Home') } : []

def tool = { File home, String name -> ["bin/$name", "bin/${name}.exe"].collect { new File(home, it) }.find { it.isFile() } }
def major = { File home ->
    def release = new File(home, 'release')
    def version = (release.isFile() ? release.text : '') =~ /JAVA_VERSION="(\d+)/
    version.find() ? version.group(1) as int : 0
}
def jdk = ([running] + named + neighbours.sort() + bundles).find { major(it) >= 21 && tool(it, 'javac') }

if (jdk == null) {
    def message = 'No JDK 21 or later was found for the Timefold 2.x project. Maybe set JAVA21_HOME to one.'
    if (System.getenv('CI')) {
        throw new IllegalStateException(message)
    }
    // System.out goes to this project's build.log, where nobody would see it.
    new PrintStream(new FileOutputStream(FileDescriptor.out), true).println("[WARNING] Skipped: $message")
    return false
}

def properties = new Properties()
properties['maven.compiler.fork'] = 'true'
properties['maven.compiler.executable'] = tool(jdk, 'javac').path
properties['jvm'] = tool(jdk, 'java').path
new File(basedir, 'test.properties').withOutputStream { properties.store(it, null) }
return true
