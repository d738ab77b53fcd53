/** The image that stands beside the school's name on the site. */
import { useState } from "preact/hooks";
import { FileButton } from "../components/file-button.tsx";
import { act, useEditorState, useQuery } from "../frame/client.ts";

export function Logo() {
  const { data, isLoading } = useQuery("school/logo", {});
  const { version } = useEditorState();
  const [shown, setShown] = useState(version);
  const [unreadable, setUnreadable] = useState<number>();
  // Asking for the image of a newer version before its answer has come might find none.
  if (!isLoading && shown !== version) setShown(version);
  if (!data) return null;
  const { file, endings, isFound } = data;
  return (
    <section class="card general logo">
      <h2>Logo</h2>
      {isFound && unreadable !== shown && (
        <img
          src={`logo?${shown}`}
          alt="The logo"
          onError={() => setUnreadable(shown)}
        />
      )}
      <p role="status">
        {!file
          ? "The site has no logo. One that you choose is copied into the school's folder."
          : !isFound || unreadable === shown
          ? `${file} cannot be shown as an image. Choose another.`
          : `The site shows ${file} beside the school's name.`}
      </p>
      <div class="buttons">
        <FileButton
          label="Choose the logo"
          endings={endings}
          onChoose={(chosen) => act("school/takeLogo", chosen)}
        />
        {file !== undefined && (
          <button type="button" onClick={() => act("school/removeLogo", {})}>
            Remove the logo
          </button>
        )}
        <small>SVG, PNG, JPEG, WebP or GIF</small>
      </div>
    </section>
  );
}
