import type { Parameter } from "../links.ts";
import { PlacesMap } from "../map/map.tsx";
import { boxIn, locatedPlaces, within } from "../map/places.ts";
import { pageNumber } from "../paging.ts";
import { Layout } from "../parts/layout.tsx";
import { Pager } from "../parts/pager.tsx";
import { Entries } from "../register/entries.tsx";
import { type Register, registerNames, registers } from "../register/kinds.ts";
import type { Visit } from "../visit.ts";

const A_PAGE = 150;

export async function registerPage(visit: Visit, register: Register) {
  const { reader, words, links, parameters, path } = visit;
  const initial = parameters.get("initial") || undefined;
  const page = pageNumber(parameters.get("page"));
  const query = { facets: registers[register], initial };
  const { total, initials, entries } = await reader.register(query, { offset: (page - 1) * A_PAGE, limit: A_PAGE });
  const box = register === "places" ? boxIn(parameters.get("box")) : undefined;
  const places = register === "places" && !initial && page === 1 ? within(await locatedPlaces(reader), box) : [];
  const zoomed = box !== undefined && places.length > 0;
  const stateAt = (at: number, letter = initial) =>
    Object.entries({ initial: letter, page: at > 1 && String(at) }).flatMap(([name, value]): Parameter[] =>
      value ? [[name, value]] : [],
    );
  return (
    <Layout title={words.registers[register]} state={zoomed ? [["box", box.join()]] : stateAt(page)}>
      <header className="register-head">
        <h1>{words.registers[register]}</h1>
        <nav className="sorting" aria-label={words.index}>
          {registerNames.map((each) => (
            <a key={each} href={links.page(`/${each}`)} aria-current={each === register ? "page" : undefined}>
              {words.registers[each]}
            </a>
          ))}
        </nav>
      </header>
      {places.length > 0 && <PlacesMap places={places} />}
      {(zoomed || initial || total > 40) && (
        <nav className="initials" aria-label={words.initials}>
          {["", ...initials].map((letter) => (
            <a
              key={letter}
              href={links.page(path, stateAt(1, letter))}
              aria-current={!zoomed && letter === (initial ?? "") ? "true" : undefined}
            >
              {letter.toUpperCase() || words.all}
            </a>
          ))}
        </nav>
      )}
      {entries.length === 0 ? (
        <p className="empty aside">{words.emptyIndex}</p>
      ) : (
        <Entries entries={zoomed ? places : entries} />
      )}
      {!zoomed && <Pager of={{ page, pages: Math.ceil(total / A_PAGE) }} to={(to) => links.page(path, stateAt(to))} />}
    </Layout>
  );
}
