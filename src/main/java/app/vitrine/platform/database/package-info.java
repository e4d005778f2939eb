/**
 * SQLite under JPA: two pools, the SQL dialect and the migrations. Inside a transaction the one {@code EntityManager}
 * uses the single write connection; outside one it uses the read-only pool.
 */
@NullMarked
package app.vitrine.platform.database;

import org.jspecify.annotations.NullMarked;
