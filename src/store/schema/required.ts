export const required = <Column extends { notNull(): Column }>(column: Column) => column.notNull();
