import { PaymentLedger } from '../benefits/payment-ledger.js';
import { PensionValues, type UnitValue } from '../benefits/pension-values.js';
import type { Pension } from '../benefits/pension.js';
import { sum } from '../sum.js';
import type { Basis } from '../valuation/basis.js';
import { discountFactor } from '../valuation/time.js';

/** What one roster unit of a pension is expected to pay in year 0, and the present value of that. */
export interface FirstYear {
  paid: UnitValue;
  value: UnitValue;
}

/** Pension values that are worked out once for each pension, and that can tell year 0 from the rest. */
export class RememberedPensions extends PensionValues {
  private readonly units = new Map<string, UnitValue>();
  private readonly firstYears = new Map<string, FirstYear>();

  constructor(private readonly terms: Basis) {
    super(terms);
  }

  override unitValue(pension: Pension): UnitValue {
    return remembered(this.units, pension, () => super.unitValue(pension));
  }

  firstYear(pension: Pension): FirstYear {
    return remembered(this.firstYears, pension, () => {
      const expected = this.expectedPayments(pension);
      const [own, spouse] = [1, 0].map((toRecipient) => {
        const ledger = new PaymentLedger();
        ledger.addPension({ ...expected, end: Math.min(expected.end, 1) }, toRecipient, 1 - toRecipient);
        const payments = ledger.payments();
        return {
          paid: sum(payments, ({ amount }) => amount),
          value: sum(payments, ({ amount, time }) => amount * discountFactor(this.terms, time)),
        };
      });
      return { paid: { own: own.paid, spouse: spouse.paid }, value: { own: own.value, spouse: spouse.value } };
    });
  }
}

function remembered<Value>(known: Map<string, Value>, pension: Pension, work: () => Value): Value {
  const { recipient, chance, from, start, end, spouse } = pension;
  const key = `${recipient.life[0]}${recipient.sex}${recipient.age} ${chance} ${from} ${start} ${end} ${spouse?.sex}${spouse?.age} ${spouse?.chance}`;
  let value = known.get(key);
  if (!value) known.set(key, (value = work()));
  return value;
}
