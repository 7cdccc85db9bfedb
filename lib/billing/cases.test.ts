import { describe, expect, test } from 'vitest';
import { catalogue } from '@/test-support/catalogue';
import { tariffCaseFiles } from '@/test-support/tariff-cases';
import { bill } from './index';

describe.each(tariffCaseFiles())('$file', ({ cases }) => {
  for (const { name, request, expect: wanted, working } of cases) {
    test(name, () => {
      if ('refused' in wanted) {
        expect(() => bill(request, catalogue)).toThrow(expect.objectContaining({ field: wanted.refused }));
        return;
      }
      const { bills, carriedOver, exitFees, notices } = bill(request, catalogue);
      const outcome = {
        totals: bills.map(({ total }) => total),
        carriedOver: Number(carriedOver),
        exitFees: Object.fromEntries(exitFees.map(({ rider, amount }) => [rider, Number(amount)])),
        contractKw: wanted.contractKw && bills.map(({ contractKw }) => contractKw),
        notices: wanted.notices.filter((code) => notices.some((notice) => notice.code === code)),
      };
      expect(outcome, working.join('\n')).toEqual(wanted);
    });
  }
});
