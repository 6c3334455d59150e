package org.discern.audit.panels;

import java.util.List;
import org.discern.api.panel.PanelRequest;
import org.discern.panel.result.ChosenFeature;
import org.discern.panel.result.LossBound;
import org.discern.panel.result.PanelResult;
import org.discern.panel.result.PanelResult.Ending;
import org.discern.panel.result.RegressionPanel;
import org.discern.panel.result.SavedPanel;
import org.discern.panel.result.SavedRegression;

/** What a saved panel states of its search, whatever it predicts. */
record PanelClaims(
    PanelRequest request,
    int allowed,
    int k,
    List<Member> features,
    LossBound bound,
    double gap,
    String status,
    Ending ending) {
  /** A feature of the panel. */
  record Member(String name, double lossWithout, List<ChosenFeature.Substitute> substitutes) {}

  static PanelClaims of(SavedPanel saved) {
    PanelResult panel = saved.panel();
    return new PanelClaims(
        panel.request(),
        panel.input().allowed(),
        saved.k(),
        panel.features().stream()
            .map(each -> new Member(each.name(), each.lossWithout(), each.substitutes()))
            .toList(),
        panel.bound(),
        saved.gap(),
        saved.status(),
        panel.outcome().ending());
  }

  static PanelClaims of(SavedRegression saved) {
    RegressionPanel panel = saved.panel();
    RegressionPanel.Certificate proof = panel.proof();
    return new PanelClaims(
        saved.request(),
        panel.allowed(),
        panel.k(),
        panel.features().stream()
            .map(each -> new Member(each.name(), each.lossWithout(), each.substitutes()))
            .toList(),
        new LossBound(
            panel.loss(),
            panel.chanceLoss(),
            panel.lossLowerBound(),
            proof.certified(),
            proof.point(),
            proof.budgetPrice(),
            proof.nodes()),
        panel.gap(),
        panel.status(),
        panel.ending());
  }

  List<String> names() {
    return features.stream().map(Member::name).toList();
  }
}
