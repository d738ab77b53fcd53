export function Costs({ total, lines }: { total: string; lines: readonly (readonly string[])[] }) {
  return (
    <dl class="costs">
      {[["Cost", total], ...lines].map(([label, cost]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{cost}</dd>
        </div>
      ))}
    </dl>
  );
}
