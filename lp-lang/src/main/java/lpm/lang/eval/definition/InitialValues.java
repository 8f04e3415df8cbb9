package lpm.lang.eval.definition;

import lpm.io.diagnostic.InputException;
import lpm.lang.data.ParameterRecords;
import lpm.lang.eval.domain.DomainMembers;
import lpm.lang.eval.domain.MemberCode;
import lpm.lang.eval.run.Code;
import lpm.lang.eval.run.ErrorSite;
import lpm.lang.eval.run.Frame;
import lpm.lang.front.tree.Expr;
import org.jspecify.annotations.Nullable;

/** What a variable, or the dual of a constraint, is before any solve: given, declared, or 0. */
final class InitialValues {
  private final DomainMembers members;
  private final @Nullable ParameterRecords records;
  private final @Nullable MemberCode<Code.Numeric> formula;

  InitialValues(DomainMembers members, @Nullable Expr declared, Environment environment) {
    this.members = members;
    this.records = environment.data().parameter(members.entity());
    this.formula =
        declared == null ? null : new MemberCode<>(members, compiler -> compiler.number(declared));
  }

  /**
   * Raises an error for data whose subscripts are outside the domain, and have never been inside.
   */
  void checkSubscripts(@Nullable AssignedMembers assigned) {
    if (records == null || (assigned != null && assigned.isDataAdmitted())) {
      return;
    }
    Frame root = members.newRoot();
    for (int record = 0; record < records.tuples().size(); record++) {
      int[] subscripts = records.tuples().tuple(record);
      if (!records.mayLapse(record) && members.find(subscripts, root) < 0) {
        throw new InputException(
            members.outside(
                subscripts, members.whyOutside(subscripts, root), records.place(record)));
      }
    }
    if (assigned != null) {
      assigned.admitAll();
    }
  }

  double of(long key, Frame caller, ErrorSite site) {
    if (records != null) {
      int record = records.tuples().find(members.layout().tuple(key));
      if (record >= 0 || records.hasDefault()) {
        return record >= 0 ? records.values()[record] : records.defaultValue();
      }
    }
    if (formula == null) {
      return 0;
    }
    Frame frame = formula.enter(key, caller, site);
    double value = formula.code().number(frame);
    frame.release();
    return value;
  }
}
