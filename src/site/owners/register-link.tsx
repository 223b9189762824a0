import { usePageContext } from "../page-context.ts";
import { ownerWords } from "../words/owners.ts";

export function RegisterLink() {
  const { institute, language, links, staticSite } = usePageContext();
  if (!institute?.document.site?.registration || staticSite) return null;
  return (
    <p className="register-link">
      <a className="more-link" href={`${links.base}/staff/register`} rel="nofollow">
        {ownerWords[language].register}
      </a>
    </p>
  );
}
