// Makes the shared schema and queries mean on PostgreSQL what they mean on SQLite.
import {
  type BinaryOperationNode,
  type ColumnDefinitionNode,
  DataTypeNode,
  OperatorNode,
  PostgresQueryCompiler,
  PrimitiveValueListNode,
  sql,
} from "kysely";

const columnTypes: Record<string, string> = {
  // Ids, dates and keys are compared byte by byte, whatever the language of the database.
  text: 'text collate "C"',
  integer: "bigint",
  real: "double precision",
  blob: "bytea",
};

/** Unlike `in (…)`, these take an empty list. */
const LIST_OPERATORS: Record<string, string> = { in: " = any(", "not in": " <> all(" };

export class PortableQueryCompiler extends PostgresQueryCompiler {
  protected override visitColumnDefinition(node: ColumnDefinitionNode): void {
    const type = DataTypeNode.is(node.dataType) && columnTypes[node.dataType.dataType];
    super.visitColumnDefinition(type ? { ...node, dataType: sql.raw(type).toOperationNode() } : node);
  }

  protected override visitBinaryOperation(node: BinaryOperationNode): void {
    const comparison = OperatorNode.is(node.operator) && LIST_OPERATORS[node.operator.operator];
    if (comparison && PrimitiveValueListNode.is(node.rightOperand)) {
      this.visitNode(node.leftOperand);
      this.append(comparison);
      this.appendValue(node.rightOperand.values);
      this.append(")");
    } else super.visitBinaryOperation(node);
  }
}
