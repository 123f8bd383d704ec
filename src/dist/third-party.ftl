<#-- The template of THIRD-PARTY.txt, which the build fills in from the libraries' own poms. -->
lib/drv-verify.jar holds these ${dependencyMap?size} libraries, unchanged. Each is under its own licence. The licence texts
and notices that they ship are under META-INF in the jar, and the folder licenses/ has the Apache text.

The source of each is on Maven Central, under the coordinates given. To use another version of one,
put its jar first: java -cp other.jar:lib/drv-verify.jar drvverify.cli.Main

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version}
    ${entry.getValue()?join("; ")}
<#if library.url??>
    ${library.url}
</#if>
</#list>
