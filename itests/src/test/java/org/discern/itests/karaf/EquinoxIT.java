package org.discern.itests.karaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ops4j.pax.exam.karaf.options.KarafDistributionOption.editConfigurationFilePut;

import org.junit.Test;
import org.ops4j.pax.exam.Option;

/** The bundles use standard OSGi alone, so they run on another framework. */
public class EquinoxIT extends ContainerTest {
  @Override
  protected Option[] container() {
    return new Option[] {
      Containers.stockKaraf(getClass()),
      editConfigurationFilePut("etc/custom.properties", "karaf.framework", "equinox")
    };
  }

  @Test
  public void runsTheMainJob() {
    assertThat(context.getBundle(0).getSymbolicName()).isEqualTo("org.eclipse.osgi");
    shell("kar:install " + built(".kar").toUri());

    runTheMainJob();
    runTheMainJob("--lp", "ojalgo");
    runTheMainJob("--lp", "clp", "--mip", "scip");
  }
}
