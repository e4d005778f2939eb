package app.vitrine.transfer.items;

import java.util.List;

/** How many rows an import has dealt with in each way. */
public record Counts(int created, int updated, int unchanged, int rejected) {
    static final Counts ZERO = new Counts(0, 0, 0, 0);

    public int total() {
        return created + updated + unchanged + rejected;
    }

    Counts plus(List<Verdict> verdicts) {
        return new Counts(
                created + Verdict.only(Verdict.Create.class, verdicts).size(),
                updated + Verdict.only(Verdict.Update.class, verdicts).size(),
                unchanged + Verdict.only(Verdict.Keep.class, verdicts).size(),
                rejected + Verdict.only(Verdict.Reject.class, verdicts).size());
    }
}
