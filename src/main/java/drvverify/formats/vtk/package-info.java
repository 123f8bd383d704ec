/**
 * The readers of VTK files. {@link VtkLegacyReader} reads the legacy format and {@link VtkXmlReader} the XML one. Both
 * describe a grid, which {@code formats.line} then reduces to cells.
 */
@NullMarked
package drvverify.formats.vtk;

import org.jspecify.annotations.NullMarked;
