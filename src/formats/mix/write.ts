// A digital file's technical data in NISO MIX 2.0.
import type { Document } from "../../model/elements/by-kind.ts";
import { joinParts } from "../../standards/text-parts.ts";
import { urnOf } from "../common/linked-data.ts";
import { element, schemaLocation, type XmlContent } from "../xml/element.ts";
import { optionalElement } from "../xml/optional.ts";

const MIX = "http://www.loc.gov/mix/v20";
const MIX_SCHEMA = "http://www.loc.gov/standards/mix/mix20/mix20.xsd";

type DigitalFile = Document<"digital-file">;

const plain = (name: string, ...content: XmlContent[]) => optionalElement(name, {}, content);

/** The schema takes only whole numbers above zero, and a person may have typed others. */
const count = (name: string, value: number | undefined) =>
  value !== undefined && Number.isSafeInteger(value) && value > 0 ? plain(name, String(value)) : undefined;

function rational(name: string, value: number | undefined): XmlContent {
  const denominator = Number.isInteger(value) ? 1 : 1000;
  const numerator = count("numerator", Math.round((value ?? 0) * denominator));
  return numerator && plain(name, numerator, count("denominator", denominator));
}

const identifier = (type: string, value: string | undefined) =>
  value && plain("ObjectIdentifier", plain("objectIdentifierType", type), plain("objectIdentifierValue", value));

function objectInformation(id: string, { code, bytes, stored, format, compression }: DigitalFile): XmlContent {
  return plain(
    "BasicDigitalObjectInformation",
    identifier("URN", urnOf(id)),
    identifier("local", code),
    count("fileSize", bytes),
    plain("FormatDesignation", plain("formatName", stored?.mediaType ?? joinParts([format]))),
    plain(
      "Compression",
      plain("compressionScheme", joinParts([compression?.scheme])),
      rational("compressionRatio", compression?.level),
    ),
    stored?.sha256 &&
      plain("Fixity", plain("messageDigestAlgorithm", "SHA-256"), plain("messageDigest", stored.sha256)),
  );
}

const samplesPerPixel: Record<string, number> = { RGB: 3, CMYK: 4, Lab: 3 };

/** "RGB 16 bit" holds the colour space and the depth. Other wordings, such as "grayscale", state no depth. */
function readColour({ colourSpace }: DigitalFile) {
  const wording = joinParts([colourSpace]);
  const [, model, bits] = /^(RGB|CMYK|Lab) (\d+) bit$/.exec(wording) ?? [];
  if (!model) return { space: wording };
  return { space: model === "Lab" ? "CIELab" : model, bits: Number(bits), samples: samplesPerPixel[model] };
}

/** The pixels that the catalogue has of a raw file or a PDF are those of a preview, and not the file's. */
const hasOwnPixels = ({ stored }: DigitalFile) =>
  !["image/x-dcraw", "application/pdf"].includes(stored?.mediaType ?? "");

const imageInformation = (file: DigitalFile) =>
  plain(
    "BasicImageInformation",
    plain(
      "BasicImageCharacteristics",
      count("imageWidth", file.width),
      count("imageHeight", file.height),
      plain(
        "PhotometricInterpretation",
        plain("colorSpace", readColour(file).space),
        plain("ColorProfile", plain("IccProfile", plain("iccProfileName", file.colourManagement))),
      ),
    ),
  );

const isCamera = ({ device, stored }: DigitalFile) =>
  device?.type ? /camera|phone/i.test(device.type) : ["image/x-dcraw", "image/heif"].includes(stored?.mediaType ?? "");

const cameraCapture = ({ device }: DigitalFile) =>
  plain(
    "DigitalCameraCapture",
    plain("digitalCameraManufacturer", device?.manufacturer),
    plain(
      "DigitalCameraModel",
      plain("digitalCameraModelName", device?.model),
      plain("digitalCameraModelNumber", device?.modelNumber),
      plain("digitalCameraModelSerialNo", device?.serialNumber),
    ),
  );

const scannerCapture = ({ device, software }: DigitalFile) =>
  plain(
    "ScannerCapture",
    plain("scannerManufacturer", device?.manufacturer),
    plain(
      "ScannerModel",
      plain("scannerModelName", device?.model),
      plain("scannerModelNumber", device?.modelNumber),
      plain("scannerModelSerialNo", device?.serialNumber),
    ),
    plain(
      "ScanningSystemSoftware",
      plain("scanningSoftwareName", software?.name),
      plain("scanningSoftwareVersionNo", software?.version),
    ),
  );

function captureMetadata(file: DigitalFile): XmlContent {
  const [day] = /^\d{4}-[01]\d-[0-3]\d$/.exec(file.made?.date?.edtf ?? "") ?? [];
  return plain(
    "ImageCaptureMetadata",
    plain("GeneralCaptureInformation", plain("dateTimeCreated", day)),
    isCamera(file) ? cameraCapture(file) : scannerCapture(file),
  );
}

function assessmentMetadata(file: DigitalFile): XmlContent {
  const { bits, samples = 0 } = readColour(file);
  const across = rational("xSamplingFrequency", file.resolution);
  const depths = Array.from({ length: samples }, () => count("bitsPerSampleValue", bits));
  return plain(
    "ImageAssessmentMetadata",
    across &&
      plain(
        "SpatialMetrics",
        plain("samplingFrequencyUnit", "in."),
        across,
        rational("ySamplingFrequency", file.resolution),
      ),
    plain("ImageColorEncoding", plain("BitsPerSample", depths), count("samplesPerPixel", samples)),
  );
}

const changeHistory = ({ corrections = [] }: DigitalFile) =>
  plain(
    "ChangeHistory",
    corrections.map(({ note }) => plain("ImageProcessing", plain("processingActions", note))),
  );

export const mixElement = (id: string, file: DigitalFile) =>
  element(
    "mix",
    { xmlns: MIX, ...schemaLocation(MIX, MIX_SCHEMA) },
    objectInformation(id, file),
    hasOwnPixels(file) && imageInformation(file),
    captureMetadata(file),
    hasOwnPixels(file) && assessmentMetadata(file),
    changeHistory(file),
  );
